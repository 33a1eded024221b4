#pragma once

#include <atomic>
#include <csignal>

namespace footfall::cli {

/// From the first call on, SIGINT and SIGTERM set this flag and do nothing else.
inline const std::atomic<bool>& interruption() {
  static std::atomic<bool> interrupted = false;
  for (const int signal : {SIGINT, SIGTERM}) {
    std::signal(signal, [](int) { interrupted = true; });
  }
  return interrupted;
}

}  // namespace footfall::cli
