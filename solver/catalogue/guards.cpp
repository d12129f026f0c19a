#include "solver/catalogue/guards.hpp"

#include "solver/base/names.hpp"

namespace fluxlab {

const std::vector<std::string>& guard_names() {
  static const std::vector<std::string> names = {"positivity", "cold", "entropy"};
  return names;
}

const std::string& name_of(Guard guard) { return guard_names()[static_cast<int>(guard)]; }

Guard guard_named(const std::string& name) {
  return every_guard[detail::index_of("guard", name, guard_names())];
}

std::vector<std::string> Guards::names() const {
  std::vector<std::string> names;
  for (const Guard guard : every_guard) {
    if (contains(guard)) names.push_back(name_of(guard));
  }
  return names;
}

}  // namespace fluxlab
