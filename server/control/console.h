#pragma once

#include <string_view>

/// What the daemon tells the person who started it, on standard error. Not for the audio thread.
namespace footfall::console {

void info(std::string_view text);
void warn(std::string_view text);

}  // namespace footfall::console
