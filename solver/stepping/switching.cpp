#include "solver/stepping/switching.hpp"

#include <fmt/format.h>

#include <bit>

#include "solver/base/errors.hpp"
#include "solver/kernels/batches.hpp"
#include "solver/parallel/threads.hpp"

namespace fluxlab::detail {
namespace {

/// Of the tiles that are done again. Few cells fail, and they lie along lines.
constexpr int redone_columns = 4 * line_length;

std::vector<MarkRange> ranges_of(const Scheme& scheme) {
  std::vector<MarkRange> ranges;
  for (const auto& [entry, parameters] : scheme.switches()) ranges.emplace_back(scheme, *entry);
  return ranges;
}

Unknowns marks_at_rest(const std::vector<MarkRange>& ranges) {
  Unknowns marks;
  for (std::size_t k = 0; k < 2 * ranges.size(); ++k) marks[k] = ranges[k % ranges.size()].rest;
  return marks;
}

FaceMask lanes_on_lower_side(int direction, int row) {
  if (direction == 0) return 1;
  return row == 0 ? ~FaceMask{0} : 0;
}

void sort_once_each(std::vector<CellIndex>& cells) {
  std::ranges::sort(cells, {}, [](CellIndex cell) { return (std::int64_t{cell.j} << 32) + cell.i; });
  cells.erase(std::ranges::unique(cells).begin(), cells.end());
}

/// Tiles that cover those of the sorted cells which lie in these rows.
std::vector<Tile> tiles_over(const std::vector<CellIndex>& cells, Range rows, int columns) {
  std::vector<Tile> tiles;
  std::vector<int> latest(columns / redone_columns + 1, -1);
  for (const auto [j, i] : cells) {
    if (!rows.contains(j)) continue;
    int& tile = latest[i / redone_columns];
    if (tile < 0 || j > tiles[tile].rows.end + 1) {
      const int first = i - i % redone_columns;
      tile = static_cast<int>(tiles.size());
      tiles.push_back({{first, std::min(first + redone_columns, columns)}, {j, j}});
    }
    tiles[tile].rows.end = j + 1;
  }
  return tiles;
}

/// What was found in the tiles gives way to what they have now.
void amend(Findings& found, const std::vector<Tile>& tiles, const Findings& again) {
  std::erase_if(found.faults, [&](const Fault& fault) {
    return std::ranges::any_of(tiles, [&](const Tile& tile) {
      return tile.rows.contains(fault.cell.j) && tile.columns.contains(fault.cell.i);
    });
  });
  found.faults.insert(found.faults.end(), again.faults.begin(), again.faults.end());
  found.misuse = std::max(found.misuse, again.misuse);
  if (!found.thrown) found.thrown = again.thrown;
}

}  // namespace

Switching::Switching(const Setup& setup, const Settings& settings, Subdomain& subdomain, Team& team)
    : setup_(setup),
      scheme_(settings.scheme),
      mesh_(settings.mesh(setup)),
      subdomain_(subdomain),
      team_(team),
      rows_(subdomain.rows()),
      ranges_(ranges_of(scheme_)),
      marks_(subdomain.make_field(mesh_.dimensions * switches(), marks_at_rest(ranges_))),
      acted_(subdomain.make_field(switches(), marks_at_rest(ranges_))) {}

std::vector<Stage> Switching::without_overwriting(std::vector<Stage> stages) {
  std::map<int, int> latest;
  for (int next = 1; Stage & stage : stages) {
    stage.from = latest[stage.from];
    stage.base = latest[stage.base];
    stage.into = latest[stage.into] = next++;
  }
  return stages;
}

void Switching::begin_step() {
  earlier_.clear();
  faces_.assign(switches(), 0);
}

Findings Switching::sweep(Field& from, Field& base, StageTask& task) {
  using enum Stage::Faces;
  task.marks = &marks_;
  // An advanced stage moves the face states of the stage before, and so keeps that one's marks.
  if (task.faces != advanced) ask_all(When::stage, from, task.dt);
  std::optional<int> judge_of_candidates;
  for (int number = 0; number < switches(); ++number) {
    if (entry(number).when == When::candidate) judge_of_candidates = number;
  }
  Findings found = subdomain_.sweep(from, task);
  earlier_.push_back(&from);
  if (judge_of_candidates && task.faces != one_sided)
    judge(*judge_of_candidates, from, task.from_base ? base : from, task, found);
  for (int number = 0; number < switches(); ++number) record(number);
  return found;
}

void Switching::look_back(Field& result, const Field& start, double dt) {
  std::ranges::replace(earlier_, &result, &start);  // The two have changed places.
  ask_all(When::step, result, dt);
}

Findings Switching::ask(const MarkTask& task, const std::vector<Tile>* tiles) {
  Findings found = subdomain_.mark(task, tiles);
  team_.together([&] {
    const std::string& name = entry(task.number).name;
    const auto [rest, lowest, highest] = ranges_[task.number];
    if (found.thrown) std::rethrow_exception(found.thrown);
    if (found.misuse == Misuse::bad_mark) {
      throw InputError(fmt::format("the switch '{}' must give each cell a {}number from {} to {}", name,
                                   entry(task.number).sets.empty() ? "whole " : "", lowest, highest));
    }
    if (found.misuse == Misuse::none) return;
    throw InputError(
        fmt::format("the switch '{}' reads a cell beyond its radius, a variable or field that the {} "
                    "equation lacks, a field "
                    "in another row, or a candidate without `.when = When::candidate`",
                    name, setup_.equation.name()));
  });
  return found;
}

/// Before a stage, the judge of candidates also starts afresh.
void Switching::ask_all(When when, Field& present, double dt) {
  bool has_ghosts = false;
  for (int number = 0; number < switches(); ++number) {
    if (entry(number).when == When::candidate && when == When::stage) {
      for (int k = mesh_.dimensions * rows_.begin; k < mesh_.dimensions * rows_.end; ++k)
        std::fill_n(marks(number, k % mesh_.dimensions, k / mesh_.dimensions), mesh_.x.cells, 0.0);
    }
    if (entry(number).when != when) continue;
    if (!std::exchange(has_ghosts, true)) subdomain_.fill_ghosts(present);
    ask({number, &present, earlier_, nullptr, dt, &marks_});
  }
  fill_ghosts();
}

/// The forward Euler step of a stage, without what the integrator mixes into it.
const Field& Switching::candidate_of(const StageTask& task, const std::vector<Tile>* changed) {
  Field* candidate = task.into;
  if (task.weight != 1) {
    candidate = candidate_ ? &*candidate_ : &candidate_.emplace(subdomain_.make_field());
    const StageTask unmixing{
        .from = task.into, .base = task.base, .into = candidate, .weight = 1 / task.weight};
    if (changed == nullptr) subdomain_.blend(unmixing);
    for (const Tile& tile : changed != nullptr ? *changed : std::vector<Tile>())
      subdomain_.blend(unmixing, tile);
  }
  subdomain_.fill_ghosts(*candidate);
  return *candidate;
}

/// Only a cell beside a changed face is tested again.
void Switching::judge(int number, Field& from, Field& start, const StageTask& task, Findings& found) {
  if (&start != &from && task.faces != Stage::Faces::advanced) subdomain_.fill_ghosts(start);
  std::vector<CellIndex> changed;
  std::vector<Tile> tiles;
  for (bool is_first = true;; is_first = false) {
    const std::vector<Tile>* const redone = is_first ? nullptr : &tiles;
    const Field& candidate = candidate_of(task, subdomain_.has_independent_tiles(task) ? redone : nullptr);
    std::vector<CellIndex> failed =
        ask({number, &start, earlier_, &candidate, task.dt, &marks_}, redone).rejected;
    std::erase_if(failed,
                  [&](CellIndex cell) { return !is_first && !std::ranges::binary_search(changed, cell); });
    for (const Fault& fault : found.faults) failed.push_back(fault.cell);
    changed = drop(number, std::move(failed));
    if (changed.empty() && !is_first && task.find_speeds) found.speeds = subdomain_.speeds(*task.into);
    if (changed.empty()) return;
    tiles = tiles_over(changed, rows_, mesh_.x.cells);
    if (subdomain_.has_independent_tiles(task)) {
      amend(found, tiles, subdomain_.sweep_again(tiles, task));
    } else {
      found = subdomain_.sweep(from, task);
    }
  }
}

/// Takes those cells on to their next stand-in, if they have one. Returns them and their neighbours, of all
/// ranks and sorted.
std::vector<CellIndex> Switching::drop(int number, std::vector<CellIndex> failed) {
  std::erase_if(failed,
                [&](CellIndex cell) { return marks(number, 0, cell.j)[cell.i] == ranges_[number].highest; });
  for (CellIndex& cell : failed) cell = inside(cell);
  failed = gathered(failed, team_);
  sort_once_each(failed);
  std::vector<CellIndex> changed = failed;
  for (const auto [j, i] : failed) {
    for (int d = 0; d < mesh_.dimensions; ++d) {
      if (rows_.contains(j)) ++marks(number, d, j)[i];
      for (const int step : {-1, 1}) changed.push_back(inside({j + d * step, i + (1 - d) * step}));
    }
  }
  if (!failed.empty()) fill_ghosts();
  sort_once_each(changed);
  return changed;
}

/// The cell whose mark a ghost has.
CellIndex Switching::inside(CellIndex cell) const {
  const auto along = [&](int direction, int index) {
    return std::clamp(setup_.wrapped(mesh_, direction, index), 0, mesh_.axis(direction).cells - 1);
  };
  return {along(1, cell.j), along(0, cell.i)};
}

void Switching::fill_ghosts() {
  for (int j = rows_.begin; j < rows_.end; ++j) {
    for (const int i : {-1, mesh_.x.cells}) marks_.set(i, j, marks_.get(inside({j, i}).i, j));
  }
  if (mesh_.dimensions == 1) return;
  for (const int j : {rows_.begin - 1, rows_.end}) {
    if (const int source = inside({j, 0}).j; rows_.contains(source))
      std::ranges::copy(marks_.block({source, source + 1}), marks_.block({j, j + 1}).begin());
  }
  subdomain_.exchange(marks_);
}

/// Each cell counts its upper faces, and those on the lower sides of the domain.
void Switching::record(int number) {
  const double rest = ranges_[number].rest;
  const bool is_first_stage = earlier_.size() == 1;
  std::vector<std::int64_t> faces(std::min(subdomain_.threads(), rows_.size()));
  in_parallel(static_cast<int>(faces.size()), [&](int thread) {
    const Range mine = rows_.part(thread, static_cast<int>(faces.size()));
    std::int64_t count = 0;
    for (int k = mesh_.dimensions * mine.begin; k < mesh_.dimensions * mine.end; ++k) {
      const auto [j, d] = std::div(k, mesh_.dimensions);
      const double* const own = marks(number, d, j);
      const double* const next = marks(number, d, j + d) + 1 - d;
      double* const acted = acted_.row(j) + number * acted_.stride();
      const FaceMask on_side = setup_.periodic(d) ? 0 : lanes_on_lower_side(d, j);
      for (int i = 0, columns = mesh_.x.cells; i < columns; i += lanes) {
        const Batch mark = Batch::load(own + i);
        const Batch before = is_first_stage && d == 0 ? rest : Batch::load(acted + i);
        const Batch gain = abs(mark - rest) - abs(before - rest);
        select(gain > 0.0 || (gain == 0.0 && mark > before), mark, before).store(acted + i);
        if (const Mask beside = mark != rest || Batch::load(next + i) != rest; any(beside)) {
          const FaceMask cells = first_faces(columns - i);
          count += std::popcount(true_lanes(beside) & cells);
          if (d == 1 || i == 0) count += std::popcount(true_lanes(mark != rest) & cells & on_side);
        }
      }
    }
    faces[thread] = count;
  });
  for (const std::int64_t count : faces) faces_[number] += count;
}

void Switching::count(std::map<std::string, std::int64_t>& faces) {
  for (int number = 0; number < switches(); ++number)
    faces[entry(number).name] += team_.total(faces_[number]);
}

/// A snapshot has no number in a solid cell.
void Switching::resume() {
  for (const KeptComponent& part : kept()) {
    for (int j = rows_.begin; j < rows_.end; ++j) {
      std::replace_if(
          part.row(j), part.row(j) + mesh_.x.cells, [](double mark) { return std::isnan(mark); },
          ranges_[part.component % switches()].rest);
    }
  }
  fill_ghosts();
}

std::vector<KeptComponent> Switching::kept() {
  std::vector<KeptComponent> all;
  all.reserve(switches());
  for (int number = 0; number < switches(); ++number)
    all.push_back({"switched/" + entry(number).name, &acted_, number});
  for (int k = 0; k < mesh_.dimensions * switches(); ++k) {
    if (entry(k % switches()).when == When::step)
      all.push_back(
          {fmt::format("marks/{}-{}", entry(k % switches()).name, k < switches() ? 'x' : 'y'), &marks_, k});
  }
  return all;
}

}  // namespace fluxlab::detail
