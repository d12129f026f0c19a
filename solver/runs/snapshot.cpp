#include "solver/runs/snapshot.hpp"

#include <fmt/format.h>

#include <map>

#include "solver/base/errors.hpp"
#include "solver/catalogue/carried_fields.hpp"
#include "solver/runs/hdf5.hpp"
#include "solver/runs/progress_record.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

using hdf5::Handle;

constexpr std::string_view format_name = "fluxlab-snapshot";

/// Calls visit(name, value) for the attributes that are written and read alike.
template <class Label, class Counts, class Grid, class Visit>
void for_each_attribute(Label& label, Counts& progress, Grid& mesh, const Visit& visit) {
  visit("problem", label.problem);
  visit("settings", label.settings);
  visit("t", progress.t);
  visit("t_rounding", progress.t_rounding);
  visit("steps", progress.steps);
  visit("guarded_faces", progress.guarded_faces);
  visit("guarded_cells", progress.guarded_cells);
  visit("halved_steps", progress.halved_steps);
  visit("x_min", mesh.x.lower);
  visit("x_max", mesh.x.upper);
  if (mesh.dimensions == 2) {
    visit("y_min", mesh.y.lower);
    visit("y_max", mesh.y.upper);
  }
}

/// The conserved variables' datasets, then the primitive ones', the fixed fields' and the switches'.
std::vector<std::string> dataset_names(const Simulation& simulation, const std::vector<std::string>& fields) {
  const Equation& equation = simulation.equation();
  std::vector<std::string> names;
  names.reserve(2UL * Unknowns::capacity);
  for (const auto& name : equation.conserved_names) names.push_back("conserved/" + name);
  for (const auto& name : equation.primitive_names) names.push_back("primitive/" + name);
  for (const auto& name : fields) names.push_back("fields/" + name);
  for (const KeptComponent& part : simulation.kept_of_switches()) names.push_back(part.dataset);
  return names;
}

/// Everything but the fields' values. One process lays the file out, so its bytes do not depend on the team.
void write_outline(const Path& path, const Simulation& simulation, const SnapshotLabel& label,
                   const std::vector<std::string>& fields) {
  const Mesh& mesh = simulation.mesh();
  Handle file(
      H5Fcreate(path.c_str(), H5F_ACC_TRUNC, hdf5::timeless(H5P_FILE_CREATE), hdf5::lockless_access()));
  hdf5::write_attribute(file, "format", std::string(format_name));
  hdf5::write_attribute(file, "format_version", snapshot_format_version);
  for_each_attribute(label, simulation.progress(), mesh,
                     [&](const char* name, const auto& value) { hdf5::write_attribute(file, name, value); });
  hdf5::write_attribute(file, "scales", scales_json(simulation.progress(), simulation.equation()));
  hdf5::write_attribute(file, "tally", tally_json(simulation.progress()));
  std::vector<hsize_t> shape;
  for (int direction = 0; direction < mesh.dimensions; ++direction) {
    const Axis& axis = mesh.axis(direction);
    std::vector<double> centres(axis.cells);
    for (int i = 0; i < axis.cells; ++i) centres[i] = axis.centre(i);
    hdf5::write_row(hdf5::create_dataset(file, direction == 0 ? "x" : "y", {centres.size()}), 0, centres);
    shape.insert(shape.begin(), centres.size());
  }
  for (const std::string& name : dataset_names(simulation, fields)) {
    if (const std::string group = name.substr(0, name.find('/'));
        H5Lexists(file, group.c_str(), H5P_DEFAULT) == 0)
      Handle(H5Gcreate2(file, group.c_str(), H5P_DEFAULT, hdf5::timeless(H5P_GROUP_CREATE), H5P_DEFAULT))
          .close();
    hdf5::create_dataset(file, name, shape);
  }
  file.close();
}

void write_rows(const Path& path, const Simulation& simulation, const std::vector<std::string>& fields,
                Team& team) {
  std::vector<int> places(fields.size());
  std::ranges::transform(fields, places.begin(), [&](const std::string& name) {
    return field_named(*simulation.equation().family, name).value_or(0);
  });
  const Handle access = hdf5::lockless_access();
  H5Pset_sieve_buf_size(access, 0);  // Rows go straight to the file, so that a failed write shows at once.
  team.share_file(access);
  Handle file(H5Fopen(path.c_str(), H5F_ACC_RDWR, access));
  {
    std::vector<Handle> datasets;
    for (const std::string& name : dataset_names(simulation, fields))
      datasets.emplace_back(H5Dopen2(file, name.c_str(), H5P_DEFAULT));
    const Mesh& mesh = simulation.mesh();
    const int size = simulation.equation().size();
    const std::vector<KeptComponent> marks = simulation.kept_of_switches();
    std::vector<std::vector<double>> rows(datasets.size(), std::vector<double>(mesh.x.cells));
    for (int j = team.rows(mesh).begin; j < team.rows(mesh).end; ++j) {
      for (int i = 0; i < mesh.x.cells; ++i) {
        const Unknowns conserved = simulation.conserved(i, j);
        const Unknowns primitive =
            is_solid(conserved) ? solid_cell : simulation.equation().to_primitive(conserved);
        for (int c = 0; c < size; ++c) {
          rows[c][i] = conserved[c];
          rows[size + c][i] = primitive[c];
        }
        for (std::size_t d = 2UL * size; const int place : places)
          rows[d++][i] = simulation.fields(i, j)[place];
        for (std::size_t d = rows.size() - marks.size(); const KeptComponent& part : marks)
          rows[d++][i] = is_solid(conserved) ? NAN : part.row(j)[i];
      }
      for (std::size_t d = 0; d < datasets.size(); ++d) hdf5::write_row(datasets[d], j, rows[d]);
    }
  }
  file.close();
}

[[noreturn]] void refuse(const Path& path, const hdf5::Failure& failure) {
  require_access(path);
  const std::string reason = failure.what();
  if (dynamic_cast<const hdf5::SystemFailure*>(&failure) != nullptr)
    throw UnreadableFile(fmt::format("cannot read {}: {}", path.string(), reason));
  std::error_code missing;
  const auto bytes = std::filesystem::file_size(path, missing);
  if (missing) throw InputError(fmt::format("cannot read {}: {}", path.string(), missing.message()));
  constexpr std::uintmax_t superblock_bytes = 96;
  if (bytes < superblock_bytes || reason.find("truncated") != std::string::npos) {
    throw InputError(fmt::format("{} is truncated: it ends after {} bytes", path.string(), bytes));
  }
  throw InputError(fmt::format("{} is damaged, or is not a fluxlab snapshot ({})", path.string(), reason));
}

bool read_optional_attributes(hid_t file, Progress& progress) {
  std::string scales = "null";
  std::string tally = "{}";
  if (H5Aexists(file, "scales") > 0) hdf5::read_attribute(file, "scales", scales);
  if (H5Aexists(file, "tally") > 0) hdf5::read_attribute(file, "tally", tally);
  try {
    return read_scales_and_tally(scales, tally, progress);
  } catch (const InputError& error) {
    throw hdf5::Failure(error.what());
  }
}

}  // namespace

void write_snapshot(const Path& path, const Simulation& simulation, const SnapshotLabel& label,
                    const std::vector<std::string>& fields, Team& team) {
  hdf5::start();
  const Path temporary = PendingFile::temporary_for(path);
  std::optional<PendingFile> pending;
  if (team.leads()) pending.emplace(path);
  const auto together = [&](const auto& action) {
    team.together([&] {
      try {
        action();
      } catch (const hdf5::Failure& failure) {
        throw RunError(fmt::format("cannot write {}: {}", path.string(), failure.what()));
      }
    });
  };
  together([&] {
    if (!pending) return;
    write_outline(temporary, simulation, label, fields);
    pending->reserve();
  });
  {
    // ROMIO takes all before a colon for a file system's name, and OMPIO overruns a buffer on a long path.
    std::optional<WorkingFolder> inside;
    together([&] {
      if (team.size() > 1) inside.emplace(std::filesystem::absolute(temporary).parent_path());
    });
    together([&] { write_rows(inside ? temporary.filename() : temporary, simulation, fields, team); });
  }
  together([&] {
    if (pending) pending->commit();
  });
}

struct Snapshot::File {
  Handle handle;
  std::map<std::string, Handle> datasets = {};
};

Snapshot::Snapshot(const Path& path) : path_(path) {
  hdf5::start();
  try {
    file_ =
        std::make_shared<File>(File{Handle(H5Fopen(path.c_str(), H5F_ACC_RDONLY, hdf5::lockless_access()))});
    const hid_t file = file_->handle;
    std::string format;
    std::int64_t version = 0;
    hdf5::read_attribute(file, "format", format);
    if (format != format_name) throw hdf5::Failure("its format is " + format);
    hdf5::read_attribute(file, "format_version", version);
    if (version != snapshot_format_version) {
      throw InputError(
          fmt::format("{} has format version {}, and this fluxlab reads version {}: use a newer fluxlab",
                      path.string(), version, snapshot_format_version));
    }
    const auto cells = [&](const char* axis) {
      const auto shape = hdf5::shape_of(Handle(H5Dopen2(file, axis, H5P_DEFAULT)));
      if (shape.size() != 1 || shape[0] < 1 || shape[0] > max_cells_per_side)
        throw hdf5::Failure("an axis has a wrong shape");
      return static_cast<int>(shape[0]);
    };
    mesh_.dimensions = H5Lexists(file, "y", H5P_DEFAULT) > 0 ? 2 : 1;
    mesh_ = mesh_.with_cells({cells("x"), mesh_.dimensions == 2 ? cells("y") : 1});
    for_each_attribute(label_, progress_, mesh_,
                       [&](const char* name, auto& value) { hdf5::read_attribute(file, name, value); });
    has_tally_ = read_optional_attributes(file, progress_);
    if (!(progress_.t >= 0) || !std::isfinite(progress_.t + progress_.t_rounding))
      throw hdf5::Failure("its time is not valid");
  } catch (const hdf5::Failure& failure) {
    refuse(path, failure);
  }
}

void Snapshot::read_row(const std::string& dataset, int j, std::span<double> values) const {
  try {
    auto& open = file_->datasets;
    if (!open.contains(dataset)) open.emplace(dataset, H5Dopen2(file_->handle, dataset.c_str(), H5P_DEFAULT));
    hdf5::read_row(open.at(dataset), j, values);
  } catch (const hdf5::Failure& failure) {
    refuse(path_, failure);
  }
}

}  // namespace fluxlab::detail
