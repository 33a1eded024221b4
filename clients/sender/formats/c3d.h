#pragma once

#include "sender/formats/c3d_file.h"
#include "sender/recording.h"

namespace footfall::sender {

/// The feet's markers, which see every step; or, in a file that has none, its force plates.
/// Throws InputError.
[[nodiscard]] Recording read_c3d(const C3dFile& file);

}  // namespace footfall::sender
