#include "support/jack_server.h"

#include <sys/file.h>
#include <unistd.h>

#include <csignal>
#include <stdexcept>

namespace footfall::test {
namespace {

std::FILE* await_turn() {
  const auto file =
      std::filesystem::temp_directory_path() / ("footfall-jack-" + std::to_string(getuid()));
  std::FILE* const lock = std::fopen(file.c_str(), "we");
  if (lock != nullptr) flock(fileno(lock), LOCK_EX);
  return lock;
}

Words jackd_command(int outputs, int rate_hz, JackServer::Temper temper) {
  Words command{
      "jackd", "-r", "-d", "dummy", "-P", std::to_string(outputs), "-r", std::to_string(rate_hz)};
  if (temper == JackServer::Temper::kPatient) {
    command.insert(command.begin() + 1, {"-S", "-t", "5000"});
  }
  return command;
}

}  // namespace

JackServer::JackServer(int outputs, int rate_hz, Temper temper)
    : turn_(await_turn(), std::fclose),
      environment_{"JACK_DEFAULT_SERVER=footfall-test-" + std::to_string(getpid()),
                   "JACK_NO_AUDIO_RESERVATION=1", "JACK_NO_START_SERVER=1"},
      process_(jackd_command(outputs, rate_hz, temper), environment_) {
  const auto has_ports = [&] {
    return run({"jack_lsp"}, environment_).output.find("playback") != std::string::npos;
  };
  if (!eventually(has_ports)) throw std::runtime_error("jackd did not start: " + process_.errors());
}

JackServer::~JackServer() {
  // Only a clean end frees its place among the machine's eight servers.
  process_.signal(SIGCONT);
  process_.signal(SIGTERM);
  eventually([&] { return !process_.running(); });
}

}  // namespace footfall::test
