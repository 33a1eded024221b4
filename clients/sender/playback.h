#pragma once

#include <atomic>
#include <string>

#include "protocol/cue.h"

namespace footfall::sender {

inline constexpr int kDefaultDaemonPort = 9000;

/// Sends the cues over UDP in real time, those of one time as one bundle. Returns after the last,
/// or soon after `stop` is set. Throws InputError.
void play(protocol::CueSource& cues, const std::string& host_and_port,
          const std::atomic<bool>& stop);

}  // namespace footfall::sender
