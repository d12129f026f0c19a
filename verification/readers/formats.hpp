// The reader of each format. All throw InputError, naming the file and the cause.
#pragma once

#include <functional>

#include "verification/readers/listing.hpp"

namespace fluxlab::verification {

using Shape = std::vector<std::size_t>;

/// An array of a NumPy or HDF5 file. Its values are read only if they are needed.
struct StoredArray {
  std::string path;                           ///< Empty for the one array of a .npy file.
  Shape shape;                                ///< As the program that wrote it shows it.
  std::function<std::vector<double>()> read;  ///< With the last index running fastest.
  bool single_precision = false;
  double step = 0;                     ///< Between neighbouring values, if they are packed into integers.
  std::vector<std::string> axes = {};  ///< The name of each, if the file gives them.
  bool holds_numbers = true;           ///< If not, `read` throws InputError, which says what it holds.
};

/// The product of the lengths, or more than `most_values` if it is too large to hold.
std::size_t size_of(const Shape& shape);
/// From values with the first index running fastest, as Fortran and MATLAB keep them.
std::vector<double> with_last_index_fastest(const std::vector<double>& values, const Shape& shape);
/// From the nodes of a block, with the last index running fastest, to its cells.
std::vector<double> means_of_corners(const std::vector<double>& values, const Shape& nodes);

struct BinaryType {
  char kind;  ///< NumPy's letter: f, i or u.
  std::size_t bytes;
  bool big_endian;

  [[nodiscard]] bool is_known() const;
  [[nodiscard]] std::vector<double> decode(std::string_view data) const;
};

Listing list_text(std::string_view bytes, const std::string& origin, const Setup& setup, FileReading reading);
bool is_tecplot(const TextTable& table);
Listing list_tecplot(const TextTable& table, const Setup& setup, const FileReading& reading);
Listing list_vtk(std::string_view bytes, const std::string& origin, const Setup& setup);
bool is_clawpack(std::string_view bytes);
/// Takes the time from the fort.t beside it.
Listing list_clawpack(std::string_view bytes, const detail::Path& path, const Equation& equation,
                      bool named_by_user);

/// These two read from `bytes` later, so it must outlive their arrays.
StoredArray npy_array(std::string_view bytes, const std::string& origin);
std::vector<StoredArray> npz_arrays(std::string_view bytes, const std::string& origin);
bool is_hdf5(const detail::Path& path);
/// The datasets of numbers, and as arrays without a shape, the attributes that hold one number.
std::vector<StoredArray> hdf5_arrays(const detail::Path& path);
Listing list_arrays(const std::vector<StoredArray>& arrays, const std::string& origin, const Setup& setup,
                    const FileReading& reading);

}  // namespace fluxlab::verification
