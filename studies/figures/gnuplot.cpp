#include "studies/figures/gnuplot.hpp"

#include <fmt/format.h>

#include <cmath>
#include <deque>
#include <fstream>

#include "solver/base/errors.hpp"
#include "solver/base/names.hpp"
#include "solver/base/process.hpp"
#include "studies/text/text.hpp"

namespace fluxlab::report {
namespace {

/// Runs gnuplot in the folder. Returns what went wrong, or nothing.
std::string spawn_gnuplot(const Path& folder, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), "--default-settings");
  const auto [status, output] = detail::run_program("gnuplot", arguments, folder);
  return status == 0 ? "" : fmt::format("status {}: {}", status, detail::trimmed(output));
}

/// Gnuplot ignores a write that fails, so a figure is known to be whole only by the mark that ends its
/// format.
bool is_whole(const Path& file, const Path& format) {
  using namespace std::string_view_literals;
  const std::string_view mark = format == ".png"   ? "IEND\xAE\x42\x60\x82"sv
                                : format == ".pdf" ? "%%EOF\n"sv
                                                   : "\0;"sv;
  std::ifstream stream(file, std::ios::binary);
  std::string end(mark.size(), ' ');
  stream.seekg(-std::ssize(mark), std::ios::end).read(end.data(), std::ssize(end));
  return end == mark;
}

}  // namespace

void require_gnuplot(const std::string& remedy) {
  const std::string trouble = spawn_gnuplot(".", {"-e", "set terminal pngcairo"});
  if (!trouble.empty()) {
    throw InputError(fmt::format("figures need gnuplot, which could not be run ({}). Install gnuplot-nox{}",
                                 trouble, remedy));
  }
}

std::string place_plot(const Box& frame, double page_width, double page_height) {
  return fmt::format(
      "set lmargin at screen {:.5f}; set rmargin at screen {:.5f}; set bmargin at screen {:.5f}; set "
      "tmargin at screen {:.5f}\n",
      frame.left / page_width, frame.right / page_width, frame.bottom / page_height, frame.top / page_height);
}

int columns_for(int panels, int wanted) {
  if (wanted > 0) return std::min(wanted, panels);
  return panels <= 3 ? panels : static_cast<int>(std::ceil(std::sqrt(panels)));
}

std::string lines_for_gnuplot(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text += (text.empty() ? "" : R"(."\n".)") + for_gnuplot(line);
  return text.empty() ? "''" : text;
}

std::string lines_for_gif(std::vector<std::string> lines) {
  for (std::string& line : lines) line = replaced(line, {{'&', "&#38;"}});
  return lines_for_gnuplot(lines);
}

std::string output_to(const std::string& terminal, const std::string& options, const std::string& file) {
  return fmt::format("set encoding utf8\nset terminal {} noenhanced {}\nset output '{}'.suffix\n", terminal,
                     options, file);
}

std::string output_to_pdf(double width, double height, const std::string& options, const std::string& file) {
  return output_to(
      "pdfcairo",
      fmt::format("size {:.4f}in, {:.4f}in font 'sans,9' fontscale 0.75 {}", width, height, options), file);
}

int pages_of_figure(const Path& folder, const std::string& stem) {
  std::ifstream script(folder / (stem + ".gp"));
  int pages = 0;
  for (std::string line; std::getline(script, line);) {
    if (line.starts_with("set terminal")) pages = 0;
    if (line == "unset multiplot") ++pages;
  }
  return std::max(pages, 1);
}

void run_gnuplot(const Path& folder, const std::string& stem, const std::string& script,
                 const std::vector<std::string>& outputs) {
  detail::write_file(folder / (stem + ".gp"),
                     fmt::format("# To redraw, in this folder: gnuplot {}.gp\nif (!exists('suffix')) {{ "
                                 "suffix = '' }}\n{}unset output\n",
                                 stem, script));
  std::deque<detail::PendingFile> pending;
  for (const std::string& output : outputs) pending.emplace_back(folder / output);
  const std::string suffix = detail::PendingFile::temporary_for("").string();
  const std::string trouble =
      spawn_gnuplot(folder, {"-e", fmt::format("suffix = '{}'", suffix), stem + ".gp"});
  if (!trouble.empty())
    throw RunError(fmt::format("gnuplot could not draw {}: {}", (folder / (stem + ".gp")).string(), trouble));
  for (const std::string& output : outputs) {
    if (!is_whole(folder / (output + suffix), Path(output).extension())) {
      throw RunError(
          fmt::format("cannot write {}: gnuplot left it cut short. Is the disk full, or a quota reached?",
                      (folder / output).string()));
    }
  }
  for (auto& file : pending) file.commit();
  if (const int pages = pages_of_figure(folder, stem); pages > 1)
    fmt::print("{}.pdf is too tall for one page, so it has {}.\n", one_line((folder / stem).string()), pages);
}

}  // namespace fluxlab::report
