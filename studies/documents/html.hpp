#pragma once

#include <functional>
#include <string>

namespace fluxlab::report {

/// The markdown that a Document writes, as part of a web page, with its sections one level deeper. `picture`
/// gives the element for a figure's stem.
std::string html_of(const std::string& markdown,
                    const std::function<std::string(const std::string&)>& picture);

/// Its line ends are kept.
std::string preformatted(const std::string& text);
/// A file's bytes as an address.
std::string data_url(const std::string& media_type, std::string_view bytes);

}  // namespace fluxlab::report
