#pragma once

#include "config/document.h"
#include "dsp/filter.h"

namespace footfall::config {

/// `filters = [{ shape = "bandpass", hz = 900, q = 1.2 }, ...]`: up to four sections in series.
[[nodiscard]] dsp::Sections read_filters(const Table& table);

}  // namespace footfall::config
