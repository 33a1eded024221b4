#include "config/library.h"

#include <fmt/core.h>

#include <set>

#include "config/folders.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::config {
namespace {

namespace fs = std::filesystem;

bool holds(Kind kind, const fs::path& file) {
  const std::string ending = protocol::canonical_name(file.extension().string());
  // To read a pipe would hold up the control thread.
  std::error_code ignored;
  if (file.filename().string().starts_with('.') || is_fifo(file, ignored)) return false;
  if (kind == Kind::kLayout && ending == ".json") return true;
  return ending == ".toml" ||
         ((kind == Kind::kSound || kind == Kind::kRoom) && is_sound_file(file));
}

}  // namespace

Library::Library(std::vector<fs::path> folders) : folders_(std::move(folders)) {
  folders_.push_back(user_folder());
  folders_.push_back(data_folder() / "config");
  folders_.push_back(data_folder());
}

void Library::define(Asset asset) {
  const std::pair key{asset.kind, asset.name};
  defined_.insert_or_assign(key, std::move(asset));
}

std::map<std::string, fs::path> Library::files(Kind kind) const {
  std::map<std::string, fs::path> found;
  for (const fs::path& folder : folders_) {
    std::error_code ignored;
    // Sorted, so that which of two files of one name is taken does not depend on the disk.
    const std::set<fs::path> entries(
        fs::directory_iterator(folder / fmt::format("{}s", name_of(kind)), ignored), {});
    for (const fs::path& file : entries) {
      if (holds(kind, file)) found.emplace(protocol::canonical_name(file.stem().string()), file);
    }
  }
  return found;
}

std::vector<std::string> Library::names(Kind kind) const {
  std::set<std::string> names;
  for (const auto& [name, file] : files(kind)) names.insert(name);
  for (const auto& [key, asset] : defined_) {
    if (key.first == kind) names.insert(key.second);
  }
  return {names.begin(), names.end()};
}

Asset Library::find(Kind kind, std::string_view name) const {
  const std::string canonical = protocol::canonical_name(name);
  if (const auto found = defined_.find({kind, canonical}); found != defined_.end()) {
    return found->second;
  }
  const auto available = files(kind);
  if (const auto found = available.find(canonical); found != available.end()) {
    return Asset::read(kind, found->second);
  }
  throw InputError(fmt::format("there is no {} called {}; choose {}", name_of(kind),
                               protocol::in_quotes(protocol::printable(name)),
                               protocol::one_of(names(kind))));
}

}  // namespace footfall::config
