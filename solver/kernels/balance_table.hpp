// An equation's products, source and equilibrium variables behind plain function pointers.
#pragma once

#include <span>

#include "solver/catalogue/any_site.hpp"
#include "solver/kernels/formula_tables.hpp"
#include "solver/kernels/lane_by_lane.hpp"

namespace fluxlab::detail {

template <int N>
Site<double, N> lane_of(const Site<Batch, N>& site, int lane) {
  return {lane_of(static_cast<const State<Batch, N>&>(site), lane), lane_of(site.fields, lane)};
}

inline double lane_of(double value, int /*lane*/) { return value; }

struct AnyArgument {
  template <class T>
  operator T() const;
};

template <class Pointer>
concept ToFunction =
    std::is_member_function_pointer_v<Pointer> || std::is_function_v<std::remove_pointer_t<Pointer>>;

template <class Eq>
struct OnSites {
  static constexpr int size = Eq::size;
  using Own = Vec<Batch, size>;
  using Plain = Vec<double, size>;
  using PlainSite = Site<double, size>;
  using Memory = OnBatches<Eq>;
  using In = const void*;

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name
#define FLUXLAB_MEMBER(member)                                                                    \
  struct member {                                                                                 \
    template <class Struct, class... Arguments>                                                   \
    auto operator()(const Struct& eq, const Arguments&... x) const -> decltype(eq.member(x...)) { \
      return eq.member(x...);                                                                     \
    }                                                                                             \
    template <class Struct, class... Arguments>                                                   \
    static constexpr bool is_public_in() {                                                        \
      if constexpr (requires { &Struct::member; })                                                \
        return ToFunction<decltype(&Struct::member)>;                                             \
      else                                                                                        \
        return requires(Struct & eq) { eq.template member<double>(Arguments()...); };             \
    }                                                                                             \
  }
  // NOLINTBEGIN(readability-identifier-naming): each is named after the member that it calls
  FLUXLAB_MEMBER(product);
  FLUXLAB_MEMBER(source);
  FLUXLAB_MEMBER(after_source);
  FLUXLAB_MEMBER(to_equilibrium);
  FLUXLAB_MEMBER(from_equilibrium);
  FLUXLAB_MEMBER(equilibrium_basis);
  // NOLINTEND(readability-identifier-naming)
#undef FLUXLAB_MEMBER
  // NOLINTEND(bugprone-macro-parentheses)

  template <bool to_waves>
  struct Project {
    template <class Vector>
    auto operator()(const Eq& eq, const Vector& left, const Vector& right, const Vector& x) const
        -> decltype(equilibrium_basis()(eq, left, right).to_waves(x)) {
      const auto basis = eq.equilibrium_basis(left, right);
      return to_waves ? basis.to_waves(x) : basis.from_waves(x);
    }
  };

  template <class Member, class... Arguments>
  static constexpr bool offers = std::is_invocable_r_v<Plain, Member, const Eq&, const Arguments&...>;

  static Site<Batch, size> in(const AnySite& site) {
    return {{Memory::in(site.conserved.data()), Memory::in(site.primitive.data()), site.celerity},
            site.fields};
  }

  template <class Member, class... Arguments>
  [[gnu::flatten]] static void call(In formulas, void* result, const Arguments&... x) {
    const Eq& eq = Memory::eq(formulas);
    Own values;
    if constexpr (requires {
                    requires !AsksForDoubles<Eq> && std::invocable<Member, const Eq&, const Arguments&...>;
                  }) {
      values = Member()(eq, x...);
    } else {
      values = joined(per_lane([&](int lane) -> Plain { return Member()(eq, lane_of(x, lane)...); }));
    }
    // Not a loop, for the reason given at OnBatches::in.
    generate<size>([&](int c) { return static_cast<Batch*>(result)[c] = values[c]; });
  }

  template <bool to_waves>
  [[gnu::flatten]] static void project(In formulas, In left, In right, void* vectors, int count) {
    const Own a = Memory::in(left);
    const Own b = Memory::in(right);
    for (Components& vector : std::span(static_cast<Components*>(vectors), count))
      call<Project<to_waves>>(formulas, vector.data(), a, b, Memory::in(vector.data()));
  }

  static BalanceFormulas table() {
    using S = const AnySite&;
    BalanceFormulas f{};
    if constexpr (offers<product, PlainSite, PlainSite>)
      f.product = [](In e, S a, S b, void* N) { call<product>(e, N, in(a), in(b)); };
    if constexpr (offers<source, PlainSite>)
      f.source = [](In e, S a, void* rates) { call<source>(e, rates, in(a)); };
    if constexpr (offers<after_source, PlainSite, double>)
      f.after_source = [](In e, S a, double dt, void* U) { call<after_source>(e, U, in(a), dt); };
    if constexpr (offers<to_equilibrium, PlainSite>)
      f.to_equilibrium = [](In e, S a, void* V) { call<to_equilibrium>(e, V, in(a)); };
    if constexpr (offers<from_equilibrium, Plain, Fields<double>, PlainSite>) {
      f.from_equilibrium = [](In e, In V, In fields, S cell, void* W) {
        call<from_equilibrium>(e, W, Memory::in(V), *static_cast<const Fields<Batch>*>(fields), in(cell));
      };
    }
    if constexpr (offers<Project<true>, Plain, Plain, Plain>) {
      f.to_equilibrium_waves = &project<true>;
      f.from_equilibrium_waves = &project<false>;
    }
    if constexpr (WithGravity<Eq>) {
      f.gravity = [](In e, In U, const std::array<double, 2>& g, void* rates) {
        Memory::out(Memory::eq(e).gravity_source(Memory::in(U), g), rates);
      };
    }
    note_slips(f);
    return f;
  }

 private:
  /// With these arguments, or with more, up to four.
  template <class Member, class... Arguments>
  // NOLINTNEXTLINE(misc-no-recursion): each call is another instantiation
  static constexpr bool is_public() {
    if constexpr (sizeof...(Arguments) < 4) {
      if (is_public<Member, AnyArgument, Arguments...>()) return true;
    }
    return Member::template is_public_in<Eq, Arguments...>();
  }

  /// A slip in a signature must not pass in silence. It is no error, since a file may be older than the name.
  static void note_slips(BalanceFormulas& f) {
    const auto note = [&]<class Member>(Member, bool used, std::string_view form) {
      if (used || !is_public<Member, AnyArgument>()) return;
      f.passed_over = form.substr(0, form.find('('));
      f.form = form;
    };
    note(product(), f.product != nullptr, "product(const Site<T, size>& a, const Site<T, size>& b)");
    note(source(), f.source != nullptr, "source(const Site<T, size>& here)");
    note(after_source(), f.after_source != nullptr, "after_source(const Site<T, size>& here, double dt)");
    note(to_equilibrium(), f.to_equilibrium != nullptr, "to_equilibrium(const Site<T, size>& here)");
    note(from_equilibrium(), f.from_equilibrium != nullptr,
         "from_equilibrium(const Vec<T, size>& V, const Fields<T>& fields, const Site<T, size>& cell)");
    note(equilibrium_basis(), f.to_equilibrium_waves != nullptr,
         "equilibrium_basis(const Vec<T, size>& left, const Vec<T, size>& right)");
  }
};

}  // namespace fluxlab::detail
