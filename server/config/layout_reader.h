#pragma once

#include "config/asset.h"
#include "spatial/layout.h"

namespace footfall::config {

inline constexpr std::size_t kMaxSofaMiB = 512;

/// The file that the table's `sofa` key names. Fails if it is absent or too large.
[[nodiscard]] std::filesystem::path sofa_path(const Table& table, const std::string& given,
                                              const std::filesystem::path& folder);

/// Our TOML, or the JSON of the IEM Plug-in Suite. Throws InputError.
[[nodiscard]] spatial::Layout read_layout(const Asset& asset);

}  // namespace footfall::config
