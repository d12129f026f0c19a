// Lines of numbers, as Fortran, C, numpy, MATLAB and spreadsheets write them.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace fluxlab::verification {

struct WrittenNumber {
  double value;        ///< NaN for an empty field or a word.
  int digits = 0;      ///< The significant ones, as written.
  int last_place = 0;  ///< The power of ten that the last of them stands for.
};

/// Takes a decimal point, and the exponents e, d and q, or Fortran's bare one of three digits.
std::optional<WrittenNumber> read_number(std::string_view text);

struct TextTable {
  struct TextLine {
    int number;
    std::string text;
  };
  struct NumberLine {
    int number;
    std::vector<WrittenNumber> fields;
    std::string label = {};  ///< The first field, if that is a word.
    int last = number;       ///< The last line of a row that was wrapped.
    bool is_padded = false;  ///< With empty fields at its end.
  };

  std::string origin;
  std::vector<TextLine> texts = {};  ///< Comments, titles and headers.
  std::vector<NumberLine> lines = {};
  std::vector<TextLine> empty_rows = {};  ///< Lines that have separators or blanks, but no field.

  /// Throws InputError, which names `origin`, if the bytes are not text or hold no line of numbers.
  static TextTable read(std::string_view bytes, const std::string& origin);

  /// The number of fields that most lines have.
  [[nodiscard]] std::size_t usual_width() const;
  /// Leaves one line for each row of `width` fields. Rows that Fortran wrapped are joined, and other numbers
  /// above the first row are taken out and returned. Throws InputError at any other line.
  std::vector<NumberLine> make_rows(std::size_t width);

  /// Throws InputError, naming the file and the line.
  [[noreturn]] void refuse(int line, const std::string& reason) const;
};

}  // namespace fluxlab::verification
