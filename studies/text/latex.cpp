// Any text as ASCII that LaTeX sets with no package.
#include <fmt/format.h>

#include <map>

#include "solver/base/names.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

using Spellings = std::map<std::string, std::string, std::less<>>;

/// Each of `signs` is spelled by the word in the same place of `words`, put into `pattern`.
void add(Spellings& spellings, std::string_view pattern, std::string_view signs, std::string_view words) {
  const auto spelled = detail::split(words, ' ');
  auto word = spelled.begin();
  for (const std::string& sign : characters(signs))
    spellings[sign] = fmt::format(fmt::runtime(pattern), *word++);
}

Spellings all_spellings() {
  Spellings all = {{"\u00A0", "~"}, {"\u2009", "\\,"}, {"\u202F", "\\,"}};
  add(all, "\\{}", "{}$&#%_", "{ } $ & # % _");
  add(all, "{{{}}}", "[]*", "[ ] *");
  add(all, "\\text{}{{}}", "\\^~<>|`°§©",
      "backslash asciicircum asciitilde less greater bar asciigrave degree section copyright");
  add(all, "{}", "‘’“”–—‐…", "` ' `` '' -- --- - \\dots{}");
  add(all, "{}", "ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "A B E Z H I K M N O P T X o");
  add(all, "$\\{}$", "αβγδεϵζηθϑικλμµνξπρϱσςτυφϕχψω",
      "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu mu nu xi pi "
      "rho varrho sigma varsigma tau upsilon varphi phi chi psi omega");
  add(all, "$\\{}$", "ΓΔ∆ΘΛΞΠΣΥΦΨΩ", "Gamma Delta Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega");
  add(all, "$\\{}$", "±∓×÷·⋅≤≥≠≈∼≃≡∝≪≫∞∂∇√∫∑→←↔⇒∈⊥∥⊙⟨⟩ℓħℏ•",
      "pm mp times div cdot cdot leq geq neq approx sim simeq equiv propto ll gg infty partial nabla surd "
      "int sum rightarrow leftarrow leftrightarrow Rightarrow in perp parallel odot langle rangle ell hbar "
      "hbar bullet");
  add(all, "${}$", "−′″½⅓⅔¼¾", "- ' '' 1/2 1/3 2/3 1/4 3/4");
  add(all, "$^{{{}}}$", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0 1 2 3 4 5 6 7 8 9 + - n");
  add(all, "$_{{{}}}$", "₀₁₂₃₄₅₆₇₈₉₊₋ₓ", "0 1 2 3 4 5 6 7 8 9 + - x");
  add(all, "\\{}{{}}", "ßæÆœŒøØåÅłŁı", "ss ae AE oe OE o O aa AA l L i");
  add(all, "\\'{{{}}}", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "a e \\i o u y c n s z A E I O U Y C N S Z");
  add(all, "\\`{{{}}}", "àèìòùÀÈÌÒÙ", "a e \\i o u A E I O U");
  add(all, "\\^{{{}}}", "âêîôûÂÊÎÔÛ", "a e \\i o u A E I O U");
  add(all, "\\\"{{{}}}", "äëïöüÿÄËÏÖÜ", "a e \\i o u y A E I O U");
  add(all, "\\~{{{}}}", "ãñõÃÑÕ", "a n o A N O");
  add(all, "\\v{{{}}}", "čěňřšžČĚŇŘŠŽ", "c e n r s z C E N R S Z");
  add(all, "\\c{{{}}}", "çşţÇŞŢ", "c s t C S T");
  add(all, "\\H{{{}}}", "őűŐŰ", "o u O U");
  add(all, "\\u{{{}}}", "ăğĂĞ", "a g A G");
  add(all, "\\={{{}}}", "āēīōū", "a e \\i o u");
  add(all, "\\.{{{}}}", "żėŻİ", "z e Z I");
  return all;
}

/// Of one character in UTF-8 that is not ASCII.
unsigned code_point(std::string_view character) {
  unsigned code = static_cast<unsigned char>(character[0]) & (0x7FU >> character.size());
  for (const char c : character.substr(1)) code = code << 6U | (static_cast<unsigned char>(c) & 0x3FU);
  return code;
}

}  // namespace

std::string for_latex(std::string_view text) {
  static const Spellings spellings = all_spellings();
  std::string result;
  for (const std::string& character : characters(text)) {
    if (const auto found = spellings.find(character); found != spellings.end()) {
      result += found->second;
    } else {
      result += character.size() == 1 ? character : fmt::format("{{[U+{:04X}]}}", code_point(character));
    }
  }
  return result;
}

}  // namespace fluxlab::report
