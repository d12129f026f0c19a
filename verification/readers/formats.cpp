#include "verification/readers/formats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "verification/readers/file_bytes.hpp"

namespace fluxlab::verification {
namespace {

/// Formats that are met often, but not read: how each starts, what it is, and what to write instead.
constexpr std::array<std::array<std::string_view, 3>, 8> other_formats = {
    {{"MATLAB 5", "a MATLAB file of version 7 or older", "save it with -v7.3, or with writematrix"},
     {"\xD0\xCF\x11\xE0", "a spreadsheet", "save it as CSV"},
     {"\x1F\x8B", "packed with gzip", "unpack it first"},
     {"CDF\x01", "classic NetCDF", "write NetCDF-4, which is HDF5"},
     {"CDF\x02", "classic NetCDF", "write NetCDF-4, which is HDF5"},
     {"#!TDV", "binary Tecplot", "write it in ASCII"},
     {"<?xml", "XML", "write legacy VTK or columns of text, or give the HDF5 file that it describes"},
     {"<VTKFile", "VTK's XML", "write legacy VTK, or columns of text"}}};

Listing list_by_format(const detail::Path& path, const Setup& setup, const FileReading& reading) {
  const std::string origin = path.string();
  if (is_hdf5(path)) return list_arrays(hdf5_arrays(path), origin, setup, reading);
  if (std::error_code unknown; is_directory(path, unknown))
    throw InputError(origin + " is a folder; give a file in it, such as final.h5 or Clawpack's last fort.q");
  const FileBytes file(path, most_bytes);
  const std::string_view bytes = file.view();
  if (bytes.starts_with("\x93NUMPY")) return list_arrays({npy_array(bytes, origin)}, origin, setup, reading);
  if (bytes.starts_with("PK\x03\x04")) return list_arrays(npz_arrays(bytes, origin), origin, setup, reading);
  for (const auto& [start, what, remedy] : other_formats) {
    if (bytes.starts_with(start))
      throw InputError(fmt::format("{} is {}, which fluxlab does not read; {}", origin, what, remedy));
  }
  const bool is_vtk = bytes.substr(0, 20).find("vtk") != std::string::npos &&
                      bytes.substr(0, 30).find("DataFile") != std::string::npos;
  if (!is_vtk && !is_clawpack(bytes)) return list_text(bytes, origin, setup, reading);
  Listing listing = is_vtk ? list_vtk(bytes, origin, setup)
                           : list_clawpack(bytes, path, setup.equation, !reading.columns.empty());
  listing.rename(reading);
  return listing;
}

}  // namespace

std::size_t size_of(const Shape& shape) {
  std::size_t size = 1;
  for (const std::size_t length : shape)
    size = std::min(size * std::min(length, most_values + 1), most_values + 1);
  return size;
}

bool BinaryType::is_known() const {
  const bool wide = bytes == 4 || bytes == 8;
  return kind == 'f' ? wide : (kind == 'i' || kind == 'u') && (wide || bytes == 1 || bytes == 2);
}

std::vector<double> BinaryType::decode(std::string_view data) const {
  std::vector<double> values(data.size() / bytes);
  for (std::size_t v = 0; v < values.size(); ++v) {
    std::uint64_t bits = 0;
    for (std::size_t b = 0; b < bytes; ++b)
      bits = bits << 8U | static_cast<unsigned char>(data[v * bytes + (big_endian ? b : bytes - 1 - b)]);
    const std::size_t spare = 64 - 8 * bytes;
    if (kind == 'f') {
      values[v] =
          bytes == 8 ? std::bit_cast<double>(bits) : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    } else {
      values[v] = kind == 'u' ? static_cast<double>(bits)
                              : static_cast<double>(static_cast<std::int64_t>(bits << spare) >> spare);
    }
  }
  return values;
}

Listing read_listing(const detail::Path& path, const Setup& setup, const FileReading& reading) {
  Listing listing = list_by_format(path, setup, reading);
  weigh_time_claims(listing, setup, reading);
  return listing;
}

}  // namespace fluxlab::verification
