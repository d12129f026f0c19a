// Every slip that the sites offer must make a scheme suspect or wrong, with no right twin to compare it with.
#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/tests/other_slip_sites.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(slips_suite)

using FluxWithSlip = Four (*)(const Slip&, const GasFace&);
using SlopeWithSlip = double (*)(const Slip&, const Four&);

Scheme slipped(FluxWithSlip formula, const Slip& slip) { return scheme_of(std::bind_front(formula, slip)); }

/// From the checks of one part, a few at first, so the whole card does at least as well.
Judgement judged_by_part(const Scheme& scheme, Part part) {
  for (const char* name : {"even-damping", "sliding", "face-order"}) {
    if (check_named(name).part != part) continue;
    Judgement first = judged({scheme}, [&](const Check& check) {
      return check.name == name || check.run == additive || check.run == all_speed || check.run == enthalpy;
    });
    if (first.verdict != Verdict::sound) return first;
  }
  const std::set<std::string> dear = {"entropy-stable", "face-positivity", "continuity", "extreme-units",
                                      "stability-2d"};
  return judged({scheme},
                [&](const Check& check) { return check.part == part && !dear.contains(check.name); });
}

/// Returns the slips that leave the scheme sound.
std::set<std::string> unnoticed_slips(const std::string& name, Part part,
                                      const std::function<Scheme(const Slip&)>& scheme_with) {
  std::set<Slip::Site> sites;
  BOOST_TEST(name_of(judged_by_part(scheme_with(Slip(sites)), part).verdict) == "sound", name);
  BOOST_TEST(sites.size() >= 5U);
  std::set<std::string> unnoticed;
  for (const Slip::Site& site : sites) {
    const std::string label = fmt::format("{}: {}, {}", name, site.first, site.second);
    const Judgement judgement = judged_by_part(scheme_with(Slip(site)), part);
    if (judgement.verdict == Verdict::sound) unnoticed.insert(label);
    BOOST_TEST_MESSAGE(label << " -> " << name_of(judgement.verdict) << " "
                             << (judgement.reasons.empty() ? "" : judgement.reasons[0].check));
  }
  return unnoticed;
}

/// `harmless` slips leave another right scheme.
void expect_noticed(std::set<std::string> unnoticed, const std::set<std::string>& harmless = {}) {
  for (const std::string& label : harmless) unnoticed.erase(label);
  for (const std::string& label : unnoticed) BOOST_ERROR("unnoticed: " << label);
}

/// The slips are those of the built-in scheme only if the formula without one is that scheme.
void require_same_fluxes(const Scheme& copy, const Scheme& built_in) {
  const Equation gas = Equation::euler(2, 1.3);
  FaceFlux copied(copy, gas);
  FaceFlux own(built_in, gas);
  Random random(20);
  for (int sample = 0; sample < 50; ++sample) {
    const Row cells = random.states(gas, {stencil_cells, 1}, 0.5, 2)[0];
    BOOST_REQUIRE_SMALL(largest_magnitude(plus(copied.amid(cells), -1, own.amid(cells))), 1e-11);
  }
}

BOOST_AUTO_TEST_CASE(slips_in_a_flux_for_a_gas_are_noticed) {
  const std::map<std::string, FluxWithSlip> formulas = {
      {"rusanov", rusanov_with}, {"cu", cu_with}, {"hllc", hllc_with}, {"roe", roe_with}, {"lcd", lcd_with}};
  for (const auto& entry : formulas) {
    require_same_fluxes(flux_alone(slipped(entry.second, {})), Scheme(entry.first + "/constant"));
    expect_noticed(unnoticed_slips(entry.first, Part::flux,
                                   [&](const Slip& slip) { return slipped(entry.second, slip); }),
                   // Other speeds that still bound the fan, and wider entropy fixes.
                   {"hllc: root in Roe's weights, constant", "lcd: Q, factor", "roe: entropy fix, factor"});
  }
}

BOOST_AUTO_TEST_CASE(slips_in_a_flux_for_water_or_mhd_are_noticed) {
  for (const auto& entry :
       {std::pair("water roe", &water_roe_with), std::pair("water hllc", &water_hllc_with)}) {
    expect_noticed(unnoticed_slips(
                       entry.first, Part::flux,
                       [&](const Slip& slip) { return flux_of<Water>(std::bind_front(entry.second, slip)); }),
                   {"water roe: expansion, factor"});
  }
  expect_noticed(unnoticed_slips("mhd hllc", Part::flux, [](const Slip& slip) {
    return flux_of<Mhd>(std::bind_front(mhd_hllc_with, slip));
  }));
}

BOOST_AUTO_TEST_CASE(slips_in_a_reconstruction_are_noticed) {
  const std::map<std::string, SlopeWithSlip> formulas = {
      {"mc", mc_with}, {"superbee", superbee_with}, {"van-leer", van_leer_with}, {"aweno-z", aweno_z_with}};
  for (const auto& entry : formulas) {
    const Reconstruction& original = registry().reconstruction(entry.first);
    const auto scheme_with = [&](const Slip& slip) {
      const ReconstructionInfo info = {
          .name = "", .order = original.order, .point_values = original.point_values};
      return (original.radius == 2 ? reconstruction_of<2>
                                   : reconstruction_of<3>)(std::bind_front(entry.second, slip), info);
    };
    require_same_fluxes(scheme_with({}), Scheme("lcd/" + entry.first));
    expect_noticed(unnoticed_slips(entry.first, Part::reconstruction, scheme_with),
                   // Weights like Jiang and Shu's, and Osher's limiter.
                   {"aweno-z: sum in tau, constant", "mc: central slope, side"});
  }
}

BOOST_AUTO_TEST_CASE(ordinary_slips_fail_a_flux_that_promises_nothing) {
  const auto fails = [](FluxWithSlip formula, const Slip::Site& site, const std::string& check) {
    return graded(slipped(formula, Slip(site)), check).breaks_promise();
  };
  BOOST_TEST(fails(hllc_with, {"energy flux, supersonic to the left", "side"}, "mirror"));
  BOOST_TEST(fails(roe_with, {"fix on u - c only", "side"}, "mirror"));
  BOOST_TEST(fails(roe_with, {"shear wave", "dropped"}, "even-damping"));
  BOOST_TEST(fails(hllc_with, {"p in the star energy", "dropped"}, "mirror"));
  BOOST_TEST(fails(rusanov_with, {"gamma in c", "constant"}, "gamma"));
  BOOST_TEST(fails(lcd_with, {"epsilon", "constant"}, "units"));
}

BOOST_AUTO_TEST_CASE(a_miss_names_a_case_that_shows_it) {
  const Scheme scheme = slipped(hllc_with, Slip({"energy flux, supersonic to the left", "side"}));
  const std::string note = graded(scheme, "supersonic").measurement.note;
  for (const char* part : {"the flux of energy", "in the wave ", "gamma = ", "left = {rho = ", ", u = -"})
    BOOST_TEST(note.find(part) != std::string::npos, part << " in " << note);
}

/// `lcd`, with the dissipation of its sound waves times min(1, 10 |u|/c).
struct SparesSound {
  template <class T>
  Vec<T, 4> operator()(const Euler<2>& eq, const Face<Euler<2>, T>& face) const {
    const auto mach = [](const State<T, 4>& state) { return abs(state.primitive[1]) / state.celerity; };
    const T share = min(10.0 * max(mach(face.left), mach(face.right)), 1.0);
    const auto left = physical_flux(eq, face.left);
    const auto right = physical_flux(eq, face.right);
    const auto jump = face.basis().to_waves(face.jump());
    const auto flux_jump = face.basis().to_waves(right - left);
    Vec<T, 4> w;
    for (int k = 0; k < 4; ++k) {
      const T plus = max(max(eq.speeds(face.left)[k], eq.speeds(face.right)[k]), 0.0);
      const T minus = min(min(eq.speeds(face.left)[k], eq.speeds(face.right)[k]), 0.0);
      w[k] = safe_reciprocal(plus - minus) * (plus * minus * jump[k] - 0.5 * (plus + minus) * flux_jump[k]);
      if (!Euler<2>::is_contact(k)) w[k] *= share;
    }
    return mean(left, right) + face.basis().from_waves(w);
  }
};

BOOST_AUTO_TEST_CASE(too_little_damping_of_sound_gains_kinetic_energy) {
  add_flux<SparesSound>(registry(), {.name = "spares-sound"});
  const Scheme scheme("spares-sound");
  BOOST_TEST(graded(scheme, "low-mach-gain").measurement.value.value_or(0) > 0.05);
  BOOST_TEST(!graded(scheme, "enough-damping").measurement.holds());
  BOOST_TEST(graded(Scheme("lcd"), "low-mach-gain").measurement.holds());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
