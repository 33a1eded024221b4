#include "control/console.h"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_color_sinks.h>

namespace footfall::console {
namespace {

spdlog::logger& terminal() {
  static spdlog::logger logger = [] {
    spdlog::logger made("footfall", std::make_shared<spdlog::sinks::stderr_color_sink_mt>());
    made.set_pattern("%T %^%l%$ %v");
    return made;
  }();
  return logger;
}

}  // namespace

void info(std::string_view text) { terminal().log(spdlog::level::info, text); }
void warn(std::string_view text) { terminal().log(spdlog::level::warn, text); }

}  // namespace footfall::console
