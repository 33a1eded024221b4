#pragma once

#include <array>
#include <filesystem>
#include <string>

#include "config/document.h"

namespace footfall::config {

enum class Kind {
  kConfig,
  kLayout,
  kSurface,
  kShoe,
  kSound,
  kSoundscape,
  kRoom,
  kMap,
  kExperiment
};

inline constexpr std::array<std::string_view, 9> kKindNames{
    "config", "layout", "surface", "shoe", "sound", "soundscape", "room", "map", "experiment"};

constexpr std::string_view name_of(Kind kind) { return kKindNames[static_cast<std::size_t>(kind)]; }

/// A user's or a built-in file, as text. A log holds these, so it replays without the files.
struct Asset {
  Kind kind = Kind::kConfig;
  std::string name;
  std::string text;
  std::filesystem::path folder;  ///< What the paths in it start from.
  std::filesystem::path file;    ///< Empty if a score defined it.

  /// A sound file stands for a sound or a room that names it. Throws InputError.
  [[nodiscard]] static Asset read(Kind kind, const std::filesystem::path& file);

  /// For error messages.
  [[nodiscard]] std::string origin() const;
  /// By how it begins. Anything else is taken for TOML.
  [[nodiscard]] bool is_json() const;
  /// Throws InputError.
  [[nodiscard]] Node parse() const;
};

/// By its name alone, since that must serve for files that are only listed, or not there.
[[nodiscard]] bool is_sound_file(const std::filesystem::path& file);

/// A path as a user wrote it, on any system. Fails if there is nothing there.
[[nodiscard]] std::filesystem::path existing_path(const Table& table, std::string_view key,
                                                  std::string given,
                                                  const std::filesystem::path& folder);

/// Calls `read(root)` on the asset's top table, and refuses any key that it left unread.
template <typename Read>
auto read_asset(const Asset& asset, Read read) {
  Document document(asset.parse(), asset.origin());
  const Table root = document.root();
  root.text("description", "");
  auto result = read(root);
  document.finish();
  return result;
}

}  // namespace footfall::config
