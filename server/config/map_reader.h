#pragma once

#include "config/document.h"
#include "protocol/address_map.h"

namespace footfall::config {

/// The `[[map]]` tables and the `ignore` list, of a map's own file or of a config.
[[nodiscard]] protocol::AddressMap read_map(const Table& root);

}  // namespace footfall::config
