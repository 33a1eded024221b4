#pragma once

#include "config/asset.h"
#include "spatial/layout.h"

namespace footfall::config {

/// Our TOML, or the JSON of the IEM Plug-in Suite. Throws InputError.
[[nodiscard]] spatial::Layout read_layout(const Asset& asset);

}  // namespace footfall::config
