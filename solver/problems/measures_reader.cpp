#include "solver/problems/measures_reader.hpp"

#include "solver/base/names.hpp"

namespace fluxlab::detail {
namespace {

double read_entropy(const Entry& entry, const Equation& equation, ValueReader& values) {
  if (!equation.constant("gamma") || !equation.has_density() || equation.size() != 4)
    entry.refuse("the entropy p/rho^gamma needs one gas, with the variables rho, u, v and p");
  const double level = values.number(entry);
  if (!(level > 0)) entry.refuse("this level of p/rho^gamma must be positive");
  return level;
}

}  // namespace

FlowFeatures read_features(const Entry& table, const Equation& equation, ValueReader& values) {
  table.allow_only({"unstable", "entropy", "jet", "layers"});
  if (equation.dimensions != 2) table.refuse("features are measured in 2-D only: remove this section");
  FlowFeatures features;
  if (const auto unstable = table.find("unstable")) features.unstable = unstable->truth();
  if (const auto jet = table.find("jet")) features.jet = jet->truth();
  if (const auto layers = table.find("layers")) {
    const std::string across = layers->text();
    features.layers = static_cast<FlowFeatures::Layers>(layers->blame([&] {
      return index_of("coordinate", across, {"y", "radius"});
    }));
  }
  if (features.jet || features.layers || table.find("entropy")) {
    features.entropy = read_entropy(
        table.require("entropy", "entropy = 1.6, the p/rho^gamma between the two gases"), equation, values);
  }
  return features;
}

PublishedErrors read_published(const Entry& table, ValueReader& values) {
  table.allow_only({"source", "errors"});
  PublishedErrors published{table.require("source", R"(source = "Smith (2020), table 1")").text(), {}};
  for (const Entry& error : table.require("errors", "errors = { 32x16 = 1.4e-7 }").members()) {
    const std::string mesh = lower_case(error.key());
    if (mesh.find_first_not_of("0123456789x") != std::string::npos)
      error.refuse("each key here is a mesh, such as 200 or 64x32");
    published.by_mesh[mesh] = values.number(error);
  }
  return published;
}

}  // namespace fluxlab::detail
