#include "studies/text/text.hpp"
#include "solver/base/names.hpp"
#include "studies/documents/table.hpp"
#include "verification/tests/support.hpp"

namespace fluxlab::tests {
BOOST_AUTO_TEST_SUITE(text_suite)

BOOST_AUTO_TEST_CASE(words_stay_words_in_every_format) {
  BOOST_TEST(report::for_gnuplot("it's `ls`\n\"") == "'it''s `ls` \"'");
  BOOST_TEST(report::for_markdown("a|*b*<i>") == "a\\|\\*b\\*&lt;i&gt;");
  BOOST_TEST(report::for_latex("\\input{x} 5%") == "\\textbackslash{}input\\{x\\} 5\\%");
  BOOST_TEST(report::for_xml("<a b=\"&\">") == "&lt;a b=&quot;&amp;&quot;&gt;");
  BOOST_TEST(report::for_csv("a,\"b\"") == "\"a,\"\"b\"\"\"");
  BOOST_TEST(report::for_csv("=SUM(A1)") == "'=SUM(A1)");
  BOOST_TEST(report::for_csv("-1.5e-07") == "-1.5e-07");
  BOOST_TEST(report::for_shell("a b's") == "'a b'\\''s'");
  BOOST_TEST(report::one_line("é\xFF\x1B") == "é? ");
}

BOOST_AUTO_TEST_CASE(a_number_is_decimal_finite_and_whole) {
  for (const auto& [text, value] :
       {std::pair{" -1.5E+3 ", -1500.0}, {".5", 0.5}, {"2.", 2.0}, {"0e-999", 0.0}, {"1e-310", 1e-310}})
    BOOST_TEST(detail::parse_number(text).value_or(7) == value, text);
  for (const char* text : {"", "-", "+1", "0x10", "1,5", "1e", "1 2", "1-2", "inf", "nan", "1e999", "1e-999"})
    BOOST_TEST(!detail::parse_number(text), text);
}

BOOST_AUTO_TEST_CASE(short_rows_are_filled) {
  const report::Table table{{"a", "b"}, {{"1"}}};
  BOOST_TEST(table.csv() == "a,b\n1,\n");
  BOOST_TEST(table.markdown() == "| a | b |\n| --- | --- |\n| 1 |  |\n");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace fluxlab::tests
