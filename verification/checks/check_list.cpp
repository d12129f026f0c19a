// Every check of a scheme, in the card's order: who is held to it, and what a miss usually means.
#include "verification/checks/card.hpp"
#include "verification/checks/face_checks.hpp"
#include "verification/checks/low_mach.hpp"

namespace fluxlab::verification {
namespace {

bool always(const Scheme& /*scheme*/) { return true; }
bool never(const Scheme& /*scheme*/) { return false; }

template <bool Promises::*promise>
bool by_flux(const Scheme& scheme) {
  return scheme.flux().promises.*promise;
}

template <bool Promises::*promise>
bool keeps_jump(const Scheme& scheme) {
  return by_flux<promise>(scheme) && !scheme.reconstruction().leaks_at_jumps;
}

bool promises_order(const Scheme& scheme) {
  return !scheme.reconstruction().distorts_extrema && stable_in_time(scheme);
}

/// A flux's author can vouch for the default reconstruction and for none, but not for those of others.
bool promises_no_overshoot(const Scheme& scheme) {
  return by_flux<&Promises::overshoot>(scheme) && scheme.variables() == Variables::characteristic &&
         (&scheme.reconstruction() == &Scheme().reconstruction() || scheme.reconstruction().radius == 1) &&
         stable_in_time(scheme);
}

bool promises_positivity(const Scheme& scheme) {
  return by_flux<&Promises::positivity>(scheme) && scheme.reconstruction().order == 1;
}

std::vector<Check> of_any_flux() {
  return {{"consistency", "relative gap to the physical flux on constant states", consistency, always,
           "a wrong factor or term in the central part, or 0/0 where the states are equal"},
          {"mirror", "relative gap between a face's flux and that of its mirror image", mirror, always,
           "one direction or one wave is treated unlike its opposite: compare the two branches"},
          {"units", "relative change of the flux under a modest change of units", units, always,
           "a sum of terms of unlike dimension, or a bare threshold: scale it by c or face.speed_scale()"},
          {"gamma", "gap to upwind's dissipation at other γ, for a wave that has it at 1.4", any_gamma,
           always, "1.4 or 0.4 is written into a formula: take eq.gamma"},
          {"even-damping", "share by which the entropy or the shear wave is damped less than the other",
           even_damping, always,
           "the tangential velocity or the density is averaged where it should be upwinded"},
          {"extreme-units", "relative change of the flux under a vast change of units", extreme_units, never,
           "a bare ε: scale it by face.speed_scale(), or by the variable's scale in a reconstruction"},
          {"sliding", "relative change of the flux in a frame that slides along the face", sliding, never,
           "v is missing from a kinetic energy or an eigenvector; all-speed fluxes depend on it by design"},
          {"continuity", "largest jump of the flux as the flow speeds up", continuity, never,
           "two branches do not meet: a wrong star state, or a switch on the wrong speed"}};
}

std::vector<Check> of_linearised_flux() {
  return {{"upwind-sound", "gap between the sound waves' dissipation and upwind's", upwind_sound, never,
           "a wrong speed or wave strength; Rusanov's, split and low-Mach fluxes differ by design"},
          {"enough-damping", "most that any wave's dissipation falls short of upwind's", enough_damping,
           never, "a speed that is too low, or a dropped term; low-Mach fluxes damp less by design"},
          {"no-antidiffusion", "most negative dissipation of a wave, for small and finite jumps",
           finite_damping, never, "a wrong sign, or a value from downwind"},
          {"wave-coupling", "largest dissipation that one wave causes in another", wave_coupling, never,
           "a slip in an eigenvector or a star state; split fluxes couple waves by design"},
          {"stability-1d", "fastest growth of a Fourier mode in one step, in 1-D", stability_1d, never,
           "dissipation that is negative, or too large for the time step"},
          {"stability-2d", "fastest growth of a Fourier mode in one step, in 2-D", stability_2d, never,
           "dissipation that couples the waves unevenly, or is too large for two directions at once"}};
}

std::vector<Check> of_jumps() {
  return {
      {"supersonic", "relative gap to the upwind flux in supersonic flow", supersonic, never,
       "a term from downwind, or speeds that are not cut off at 0; central fluxes differ by design"},
      {"moving-contact", "relative size of the other waves that a moving contact makes", moving_contact,
       never, "mass, momentum and energy are not damped alike"},
      {"moving-shear", "relative size of the other waves that a moving shear layer makes", moving_shear,
       never, "the energy flux does not carry the kinetic energy of the v that the momentum flux carries"},
      {"upwind-contact", "relative gap to the upwind flux at a moving contact", upwind_contact, never,
       "the contact is damped at another speed than its own, as in any flux of one or two speeds"},
      {"upwind-shear", "relative gap to the upwind flux at a moving shear layer", upwind_shear, never,
       "v is not taken from upwind of the contact, as in any flux of one or two speeds"},
      {"upwind-slip-line", "relative gap to the upwind flux where ρ and v jump together", upwind_slip_line,
       never, "the waves are those of a plain mean, not of Roe's average"},
      {"passive-shear", "relative gap between the flux of ρv and the mass flux times the upwind v",
       passive_shear, never, "v from the wrong side; only fluxes built on a mass flux hold this"},
      {"isolated-shock", "relative gap to the exact flux of a single shock", isolated_shock, never,
       "a slip in Roe's average; fluxes without it smear shocks by design"},
      {"shock-damping", "share by which a single shock is damped less than by upwinding", shock_damping,
       never, "speeds that do not bound the shock's: min for max, or one side's alone"},
      {"sonic-fix", "share by which a sonic expansion is damped less than by the exact flux", sonic_fix,
       never, "no entropy fix, or too weak a one"},
      {"sonic-excess", "dissipation of a sonic wave, over its largest speed", sonic_excess, never,
       "a factor in the entropy fix; fixes of a set width, and central fluxes, differ by design"},
      {"entropy-stable", "largest relative rate at which a face destroys entropy", entropy_stable, never,
       "too little dissipation across strong jumps; few sharp fluxes hold this"},
      {"face-positivity", "most negative density or pressure, over its start, after a first-order step",
       face_positivity, never,
       "speeds that do not bound the fan, or a linearisation across a strong expansion"},
      {"scalar-entropy", "most that the flux of a scalar law is less dissipative than Godunov's",
       scalar_entropy, never, "speeds that do not bound the fan, or a weak entropy fix"}};
}

std::vector<Check> of_reconstruction() {
  return {{"face-order", "order of the face value on smooth monotone data", face_order, always,
           "a wrong coefficient or index, or those of averages for point values"},
          {"extremum-order", "order of the face value beside a smooth extremum", extremum_order, never,
           "weights that near the ideal ones too slowly, as Jiang and Shu's do by design"},
          {"even-slopes", "change of a slope when the jumps behind and ahead change places", even_slopes,
           never, "one jump in place of the other; orders above 2 differ by design"},
          {"tvd", "most that a face value leaves the TVD region", tvd, never,
           "min for max, or a factor above 2; high orders leave it by design"},
          {"sweby", "most that a slope leaves the range of the two one-sided ones", sweby, never,
           "a wrong factor or side; high orders leave it by design"},
          {"beside-jump", "largest slope in flat data beside a jump", beside_jump, never,
           "a smoothness indicator of the wrong stencil, or too large an ε"}};
}

std::vector<Check> of_runs() {
  return {{"conservation", "relative drift of the totals in a closed box and on a torus", conservation,
           always, "mass or energy passes through a wall, since the flux is not its own mirror image"},
          {"free-stream", "largest change of a uniform flow", free_stream, always,
           "0/0 where the states are equal or at rest"},
          {"symmetry", "largest gap between a reflected run and the run of reflected data", symmetry,
           by_flux<&Promises::symmetry>, "near 1e-15, only the order of a sum; if larger, see `mirror`"},
          {"dimension",
           "largest gap between a 1-D run and the same along x or y in 2-D",
           dimension,
           always,
           "an index that is right in one dimension only: the energy is the last component",
           {1, 2}},
          {"upwind-reduction", "largest gap to the upwind scheme on linear systems", upwind_reduction,
           by_flux<&Promises::upwind_reduction>, "some wave is damped at another speed than its own"},
          {"stationary-contact",
           "largest change of a contact at rest",
           stationary_contact,
           keeps_jump<&Promises::stationary_contact>,
           "the contact is damped at a sound wave's speed, or the reconstruction should say `leaks_at_jumps`",
           {2}},
          {"stationary-shear",
           "largest change of a shear layer at rest",
           stationary_shear,
           keeps_jump<&Promises::stationary_shear>,
           "the shear is damped at a sound wave's speed, or the reconstruction should say `leaks_at_jumps`",
           {2}},
          {"order",
           "observed L1 order, in 1-D or 2-D, that is nearer its limit",
           order,
           promises_order,
           "a cell's value is used in place of the face's, or the scheme is unstable",
           {1, 2}},
          {"shock-tubes",
           "worst L1 error, in cells of smearing",
           shock_tubes,
           stable_in_time,
           "far too much or too little dissipation across strong jumps",
           {1}},
          {"overshoot",
           "worst excursion of the density beyond its exact range, relative to that range",
           overshoot,
           promises_no_overshoot,
           "too little dissipation, or a limiter that is too steep",
           {1}},
          {"entropy",
           "share of an expansion shock that is left",
           entropy,
           by_flux<&Promises::entropy>,
           "no entropy fix, or one on a single sound wave",
           {1}},
          {"positivity",
           "times that the guard acts on six hard problems",
           positivity,
           promises_positivity,
           "face states or speeds that fail near a vacuum; usual above first order",
           {1}},
          {"odd-even",
           "entropy gap between neighbouring rows behind a shock",
           odd_even,
           by_flux<&Promises::odd_even>,
           "contact and shear waves along a shock are not damped",
           {2}},
          {"carbuncle",
           "largest |v| behind a plane shock in a duct",
           carbuncle,
           never,
           "contact and shear waves along a shock are not damped",
           {2}},
          {"low-mach-gain",
           "largest share of kinetic energy that a slow vortex gains",
           low_mach_gain,
           never,
           "the sound waves' dissipation is scaled down so far that the scheme is unstable",
           {2}},
          {"low-mach-loss",
           "share of its kinetic energy that a vortex at Mach 0.01 does not keep",
           low_mach_loss,
           never,
           "velocity jumps are damped at the speed of sound, as in all but low-Mach fluxes",
           {2}},
          {"low-mach-pressure",
           "power of the Mach number with which the pressure error falls",
           low_mach_pressure,
           never,
           "velocity jumps are damped at the speed of sound, as in all but low-Mach fluxes",
           {2}}};
}

}  // namespace

const std::vector<Check>& checks() {
  static const std::vector<Check> all = [] {
    std::vector<Check> list;
    for (const auto group : {of_any_flux, of_linearised_flux, of_jumps, of_reconstruction, of_runs}) {
      for (Check check : group()) {
        check.on_face = group != of_runs;
        list.push_back(std::move(check));
      }
    }
    return list;
  }();
  return all;
}

}  // namespace fluxlab::verification
