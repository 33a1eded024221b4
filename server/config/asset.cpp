#include "config/asset.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/text.h"
#include "protocol/text_file.h"

namespace footfall::config {

bool is_sound_file(const std::filesystem::path& file) {
  constexpr std::array<std::string_view, 13> kEndings{".wav", ".flac", ".ogg",  ".oga",  ".opus",
                                                      ".mp3", ".aif",  ".aiff", ".aifc", ".caf",
                                                      ".w64", ".rf64", ".au"};
  return std::count(kEndings.begin(), kEndings.end(),
                    protocol::canonical_name(file.extension().string())) > 0;
}

Asset Asset::read(Kind kind, const std::filesystem::path& file) {
  const bool names_itself = (kind == Kind::kSound || kind == Kind::kRoom) && is_sound_file(file);
  return {kind, protocol::canonical_name(file.stem().string()),
          names_itself ? fmt::format("file = {}\n", protocol::toml_string(file.filename().string()))
                       : protocol::read_text(file),
          absolute(file).parent_path(), file};
}

std::string Asset::origin() const {
  return file.empty() ? fmt::format("{} {}", name_of(kind), protocol::printable(name))
                      : file.string();
}

bool Asset::is_json() const {
  const std::string_view start = protocol::trimmed(text);
  return start.starts_with('{') || start.starts_with("//") || start.starts_with("/*");
}

Node Asset::parse() const {
  return is_json() ? parse_json(text, origin()) : parse_toml(text, origin());
}

std::filesystem::path existing_path(const Table& table, std::string_view key, std::string given,
                                    const std::filesystem::path& folder) {
  std::error_code ignored;
  if (!exists(folder / given, ignored)) std::replace(given.begin(), given.end(), '\\', '/');
  std::filesystem::path path = (folder / given).lexically_normal();
  if (!exists(path, ignored)) {
    table.fail(key,
               fmt::format("names {}, which is not there", protocol::printable(path.string())));
  }
  if (is_other(status(path, ignored))) {
    table.fail(key, fmt::format("names {}, which is a device or a pipe",
                                protocol::printable(path.string())));
  }
  return path;
}

}  // namespace footfall::config
