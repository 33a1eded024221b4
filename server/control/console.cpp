#include "control/console.h"

#include <fcntl.h>
#include <spdlog/async_logger.h>
#include <spdlog/details/thread_pool.h>
#include <spdlog/sinks/ansicolor_sink.h>
#include <unistd.h>

namespace footfall::console {
namespace {

struct Terminal {
  Terminal() { sink->set_pattern("%T %^%l%$ %v"); }

  /// Its own copy of standard error, which is silenced at times for a library's sake.
  static std::FILE* open() {
    std::FILE* const copy = fdopen(fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 3), "w");
    return copy != nullptr ? copy : stderr;
  }

  void use(std::shared_ptr<spdlog::logger> another) {
    const std::scoped_lock lock(mutex);
    logger = std::move(another);
  }

  void log(spdlog::level::level_enum level, std::string_view text) {
    const std::scoped_lock lock(mutex);
    logger->log(level, text);
  }

  using Sink = spdlog::sinks::ansicolor_sink<spdlog::details::console_mutex>;
  spdlog::sink_ptr sink = std::make_shared<Sink>(open(), spdlog::color_mode::automatic);
  std::shared_ptr<spdlog::logger> direct = std::make_shared<spdlog::logger>("footfall", sink);
  std::mutex mutex;
  std::shared_ptr<spdlog::logger> logger = direct;
};

Terminal& terminal() {
  static Terminal one;
  return one;
}

}  // namespace

void info(std::string_view text) { terminal().log(spdlog::level::info, text); }
void warn(std::string_view text) { terminal().log(spdlog::level::warn, text); }

Queue::Queue() {
  constexpr std::size_t kMostLines = 256;
  const auto thread = std::make_shared<spdlog::details::thread_pool>(kMostLines, 1);
  terminal().use(std::make_shared<spdlog::async_logger>(
      "footfall", terminal().sink, thread, spdlog::async_overflow_policy::overrun_oldest));
  thread_ = thread;
}

Queue::~Queue() {
  // Until the queue is empty the terminal may be stuck, and whoever wrote to it would be too.
  terminal().use(std::make_shared<spdlog::logger>("nowhere"));
  thread_.reset();
  terminal().use(terminal().direct);
}

}  // namespace footfall::console
