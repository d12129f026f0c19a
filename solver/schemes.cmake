# The registry, one line a scheme. The file NAME.cpp defines fluxlab::schemes::NAME(Registry&).
set(FLUXLAB_SCHEMES
    fluxes/cu.cpp
    fluxes/lcd.cpp
    fluxes/cu_kl.cpp
    fluxes/ldcu.cpp
    fluxes/rusanov.cpp
    fluxes/hlle.cpp
    fluxes/hllc.cpp
    fluxes/roe.cpp

    reconstructions/constant.cpp
    reconstructions/minmod.cpp
    reconstructions/mc.cpp
    reconstructions/van_leer.cpp
    reconstructions/superbee.cpp
    reconstructions/aweno_js.cpp
    reconstructions/aweno_z.cpp

    integrators/rk1.cpp
    integrators/ssprk2.cpp
    integrators/ssprk3.cpp
    integrators/ssprk104.cpp
    integrators/vl2.cpp
    integrators/hancock.cpp
)
