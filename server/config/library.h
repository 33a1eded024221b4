#pragma once

#include <map>
#include <vector>

#include "config/asset.h"

namespace footfall::config {

/// Finds recipes by name: among those that were defined, then in the user's folders, then among the
/// built-in ones. A name is only ever compared with the names of files, never used as a path.
class Library {
 public:
  /// Each folder may hold one for each kind: `surfaces`, `shoes`, `sounds` and so on.
  explicit Library(std::vector<std::filesystem::path> folders = {});

  /// From now on its name means this.
  void define(Asset asset);

  /// Throws InputError, listing the names that there are.
  [[nodiscard]] Asset find(Kind kind, std::string_view name) const;

  /// Where a new recipe is saved: the first of the user's folders.
  [[nodiscard]] const std::filesystem::path& own_folder() const { return folders_.front(); }

  /// In alphabetical order.
  [[nodiscard]] std::vector<std::string> names(Kind kind) const;

 private:
  [[nodiscard]] std::map<std::string, std::filesystem::path> files(Kind kind) const;

  std::vector<std::filesystem::path> folders_;
  std::map<std::pair<Kind, std::string>, Asset> defined_;
};

}  // namespace footfall::config
