# The registry, one line a scheme. The file NAME.cpp defines fluxlab::schemes::NAME(Registry&).
# A flux in NAME.hpp serves any equation: see fluxes/general.hpp.
set(FLUXLAB_SCHEMES
    fluxes/cu.hpp
    fluxes/lcd.hpp
    fluxes/cu_kl.hpp
    fluxes/ldcu.cpp
    fluxes/rusanov.hpp
    fluxes/hlle.hpp
    fluxes/hllc.cpp
    fluxes/roe.hpp
    fluxes/lcd_robust.hpp
    fluxes/godunov.cpp
    fluxes/tv.cpp
    fluxes/hllc_lm.cpp
    fluxes/lhllc.cpp
    fluxes/slau2.cpp
    fluxes/entropy_stable.cpp
    fluxes/hlld.cpp

    reconstructions/constant.cpp
    reconstructions/minmod.cpp
    reconstructions/mc.cpp
    reconstructions/van_leer.cpp
    reconstructions/superbee.cpp
    reconstructions/aweno_js.cpp
    reconstructions/aweno_z.cpp
    reconstructions/ateno.cpp
    reconstructions/amp5.cpp
    reconstructions/weno_js.cpp
    reconstructions/weno_z.cpp
    reconstructions/teno.cpp
    reconstructions/mp5.cpp
    reconstructions/ppm.cpp
    reconstructions/thinc_bvd.cpp

    integrators/rk1.cpp
    integrators/ssprk2.cpp
    integrators/ssprk3.cpp
    integrators/ssprk104.cpp
    integrators/vl2.cpp
    integrators/hancock.cpp
)
