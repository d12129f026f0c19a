// A scheme's switches in one rank's rows: when their indicators are asked, the marks that these leave for the
// sweep, and the record of where they acted.
#pragma once

#include "solver/stepping/subdomain.hpp"

namespace fluxlab::detail {

/// All ranks make each call together.
class Switching {
 public:
  /// All of these must outlive it.
  Switching(const Setup& setup, const Settings& settings, Subdomain& subdomain, Team& team);

  /// The same stages, with a register for each result, so that indicators can look back at them.
  static std::vector<Stage> without_overwriting(std::vector<Stage> stages);

  /// Before each attempt at a step.
  void begin_step();
  /// The stage's sweep, with the marks that the indicators give before it and after it.
  Findings sweep(Field& from, Field& base, StageTask& task);
  /// After a step, or on the initial data. The registers of its stages must still be as they were read.
  void look_back(Field& result, const Field& start, double dt);
  /// Adds the faces that had a marked cell in each stage of the last step.
  void count(std::map<std::string, std::int64_t>& faces);

  /// By switch: the mark of a cell in the last step.
  [[nodiscard]] Unknowns acted(int i, int j) const { return acted_.get(i, j); }
  /// Where each switch acted in the last step, and then the marks that hold for the next one.
  [[nodiscard]] std::vector<KeptComponent> kept();
  /// After those have been read in.
  void resume();

 private:
  [[nodiscard]] int switches() const { return static_cast<int>(ranges_.size()); }
  [[nodiscard]] const Switch& entry(int number) const { return *scheme_.switches()[number].entry; }
  [[nodiscard]] double* marks(int number, int direction, int j) {
    return marks_.row(j) + (direction * switches() + number) * marks_.stride();
  }

  Findings ask(const MarkTask& task, const std::vector<Tile>* tiles = nullptr);
  void ask_all(When when, Field& present, double dt);
  void judge(int number, Field& from, Field& start, const StageTask& task, Findings& found);
  const Field& candidate_of(const StageTask& task, const std::vector<Tile>* changed);
  std::vector<CellIndex> drop(int number, std::vector<CellIndex> failed);
  [[nodiscard]] CellIndex inside(CellIndex cell) const;
  void fill_ghosts();
  void record(int number);

  const Setup& setup_;
  const Scheme& scheme_;
  Mesh mesh_;
  Subdomain& subdomain_;
  Team& team_;
  Range rows_;
  std::vector<MarkRange> ranges_;
  Field marks_;
  Field acted_;  ///< For each switch, the mark of the step that was furthest from rest.
  std::optional<Field> candidate_;
  std::vector<const Field*> earlier_;
  std::vector<std::int64_t> faces_;
};

}  // namespace fluxlab::detail
