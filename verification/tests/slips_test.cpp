// The card's own score: every slip that the sites offer must fail it, or lose a check that the original
// holds.
#include "solver/kernels/reconstruction_kernel.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/tests/slip_sites.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(slips_suite)

using FluxWithSlip = Four (*)(const Slip&, const GasFace&);
using SlopeWithSlip = double (*)(const Slip&, const Four&);

Scheme slipped(FluxWithSlip formula, const Slip& slip) {
  return scheme_of([=](const GasFace& face) { return formula(slip, face); });
}

struct PlainSlope {
  static constexpr int radius = 3;
  static constexpr bool lane_by_lane = true;
  static inline std::deque<std::pair<SlopeWithSlip, Slip>> formulas;
  double number;

  double operator()(const Four& jumps) const {
    const auto& [formula, slip] = formulas[static_cast<std::size_t>(number)];
    return formula(slip, jumps);
  }
};

Scheme slipped(SlopeWithSlip formula, const Slip& slip, ReconstructionInfo info) {
  const auto number = static_cast<double>(PlainSlope::formulas.size());
  PlainSlope::formulas.emplace_back(formula, slip);
  info.name = fmt::format("slope-{}", number);
  info.parameter = Parameter{"number", number, number, number};
  add_reconstruction<PlainSlope>(registry(), info);
  return Scheme("hllc/" + info.name);
}

/// Only the checks on a face are asked, so the whole card does at least as well.
class Original {
 public:
  explicit Original(Scheme scheme) : scheme_(std::move(scheme)) {}

  /// The first check that the original holds and the other scheme does not; else empty.
  std::string check_lost_by(const Scheme& other) {
    for (const Check& check : checks()) {
      if (!check.on_face) continue;
      if (!holds_.contains(check.name)) holds_[check.name] = grade({scheme_}, check).measurement.holds();
      if (holds_[check.name] && !grade({other}, check).measurement.holds()) return check.name;
    }
    return "";
  }

 private:
  Scheme scheme_;
  std::map<std::string, bool> holds_;
};

/// Returns how many slips were tried.
int try_slips(const std::string& name, const std::set<Slip::Site>& sites,
              const std::function<Scheme(const Slip&)>& scheme_with) {
  Original original(scheme_with({}));
  int tried = 0;
  for (const Slip::Site& site : sites) {
    const std::string label = fmt::format("{}: {}, {}", name, site.first, site.second);
    const std::string lost = original.check_lost_by(scheme_with(Slip(site)));
    BOOST_TEST(!lost.empty(), "unnoticed: " << label);
    BOOST_TEST_MESSAGE(label << " -> " << lost);
    ++tried;
  }
  return tried;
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

BOOST_AUTO_TEST_CASE(every_slip_in_a_flux_is_noticed) {
  const std::map<std::string, FluxWithSlip> formulas = {
      {"rusanov", rusanov_with}, {"cu", cu_with}, {"hllc", hllc_with}, {"roe", roe_with}, {"lcd", lcd_with}};
  int tried = 0;
  for (const auto& entry : formulas) {
    require_same_fluxes(flux_alone(slipped(entry.second, {})), Scheme(entry.first + "/constant"));
    std::set<Slip::Site> sites;
    entry.second(Slip(sites), {{1, 0, 0, 1, 1.4}, {2, 1, 1, 2, 1.4}, 0.1});
    tried += try_slips(entry.first, sites, [&](const Slip& slip) { return slipped(entry.second, slip); });
  }
  BOOST_TEST(tried >= 60);
}

BOOST_AUTO_TEST_CASE(every_slip_in_a_reconstruction_is_noticed) {
  const std::map<std::string, SlopeWithSlip> formulas = {
      {"mc", mc_with}, {"superbee", superbee_with}, {"van-leer", van_leer_with}, {"aweno-z", aweno_z_with}};
  int tried = 0;
  for (const auto& entry : formulas) {
    const ReconstructionInfo& info = registry().reconstruction(entry.first);
    require_same_fluxes(slipped(entry.second, {}, info), Scheme("hllc/" + entry.first));
    std::set<Slip::Site> sites;
    entry.second(Slip(sites), {{1, 2, 3, 4}});
    tried +=
        try_slips(entry.first, sites, [&](const Slip& slip) { return slipped(entry.second, slip, info); });
  }
  BOOST_TEST(tried >= 30);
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
