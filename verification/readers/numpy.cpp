// NumPy's .npy, and .npz, which is a zip archive of them.
#include <fmt/format.h>
#include <zip.h>

#include <memory>
#include <regex>

#include "solver/base/names.hpp"
#include "verification/readers/formats.hpp"

namespace fluxlab::verification {
namespace {

constexpr std::size_t longest_header = 4096;

struct Header {
  BinaryType type = {};
  bool fortran_order = false;
  Shape shape = {};
  std::size_t length = 0;
};

/// xtensor's load_npy would allocate whatever a header claims, and overlook a file that is cut short.
Header parse_header(std::string_view bytes, const std::string& origin) {
  if (bytes.size() < 12 || !bytes.starts_with("\x93NUMPY"))
    throw InputError(origin + " is cut short, or is not a NumPy array");
  const std::size_t count_bytes = bytes[6] == 1 ? 2 : 4;
  const auto length =
      static_cast<std::size_t>(BinaryType{'u', count_bytes, false}.decode(bytes.substr(8, count_bytes))[0]);
  const std::string text(bytes.substr(8 + count_bytes, std::min(length, longest_header)));
  const auto value_of = [&](const std::string& key, const std::string& form) {
    std::smatch match;
    if (text.size() < length ||
        !std::regex_search(text, match, std::regex("['\"]" + key + "['\"] *: *" + form)))
      throw InputError(fmt::format("{} has a damaged header, which gives no {}", origin, key));
    return match.str(1);
  };
  if (value_of("descr", "(.)") == "[")
    throw InputError(origin + " is an array of records; save each field as an array, with numpy.savez");
  const std::string type = value_of("descr", R"(['"]([<>|=]\w[^'"]*))");
  if (type.find_first_of("OUS") == 1)
    throw InputError(origin + " holds text or Python objects, and not numbers");
  Header header{.fortran_order = value_of("fortran_order", "(True|False)") == "True",
                .length = 8 + count_bytes + length};
  for (const std::string& count :
       detail::split(value_of("shape", R"(\(((?: *\d{1,18}L?(?: *,|(?= *\))))*) *\))"), ',')) {
    if (!count.empty()) header.shape.push_back(std::stoull(count));
  }
  header.type = {type[1], type.size() == 3 ? static_cast<std::size_t>(type[2] - '0') : 0, type[0] == '>'};
  if (!header.type.is_known())
    throw InputError(fmt::format("{} holds values of the type '{}'; save them as float64", origin, type));
  return header;
}

std::vector<double> values_of(std::string_view bytes, const Header& header, const std::string& origin) {
  const std::size_t count = size_of(header.shape);
  if (bytes.size() < header.length + count * header.type.bytes)
    throw InputError(fmt::format("{} is cut short: it should hold {} values", origin, count));
  const std::vector<double> stored =
      header.type.decode(bytes.substr(header.length, count * header.type.bytes));
  return header.fortran_order ? with_last_index_fastest(stored, header.shape) : stored;
}

using Archive = std::shared_ptr<zip_t>;

Archive open_archive(std::string_view bytes, const std::string& origin) {
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  zip_t* archive = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr);
  if (archive != nullptr) return {archive, zip_discard};
  zip_source_free(source);
  throw InputError(origin + " is a zip archive that is damaged or cut short");
}

/// At most `most` bytes. Asking for more than there are makes libzip test the checksum.
std::string unpack(const Archive& archive, zip_uint64_t index, std::size_t most, const std::string& origin) {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive.get(), index, 0),
                                                               zip_fclose);
  if (!file) throw InputError(fmt::format("{} cannot be unpacked: {}", origin, zip_strerror(archive.get())));
  std::string bytes;
  std::vector<char> chunk(std::min<std::size_t>(most, 1 << 16));
  while (bytes.size() < most) {
    const zip_int64_t count = zip_fread(file.get(), chunk.data(), chunk.size());
    if (count < 0) throw InputError(fmt::format("{} is damaged: {}", origin, zip_file_strerror(file.get())));
    if (count == 0) break;
    bytes.append(chunk.data(), count);
  }
  return bytes;
}

bool is_single(const Header& header) { return header.type.kind == 'f' && header.type.bytes == 4; }

}  // namespace

StoredArray npy_array(std::string_view bytes, const std::string& origin) {
  const Header header = parse_header(bytes, origin);
  return {"", header.shape, [=] { return values_of(bytes, header, origin); }, is_single(header)};
}

std::vector<StoredArray> npz_arrays(std::string_view bytes, const std::string& origin) {
  const Archive archive = open_archive(bytes, origin);
  std::vector<StoredArray> arrays;
  for (zip_int64_t index = 0; index < zip_get_num_entries(archive.get(), 0); ++index) {
    const char* entry = zip_get_name(archive.get(), index, 0);
    if (entry == nullptr || !std::string_view(entry).ends_with(".npy")) continue;
    const std::string name(entry, std::strlen(entry) - 4);
    const std::string place = fmt::format("{}: its array '{}'", origin, name);
    try {
      const Header header = parse_header(unpack(archive, index, 12 + longest_header, place), place);
      const auto read = [=] {
        const std::size_t size = header.length + size_of(header.shape) * header.type.bytes;
        return values_of(unpack(archive, index, size + 1, place), header, place);
      };
      arrays.push_back({name, header.shape, read, is_single(header)});
    } catch (const InputError& error) {  // It matters only if it is needed.
      arrays.push_back({name, {2}, [error]() -> std::vector<double> { throw InputError(error); }});
      arrays.back().holds_numbers = false;
    }
  }
  if (arrays.empty())
    throw InputError(origin +
                     " is a zip archive with no NumPy arrays. If it is a spreadsheet, save it as CSV");
  return arrays;
}

}  // namespace fluxlab::verification
