#include "support/jack_server.h"

#include <unistd.h>

#include <csignal>
#include <stdexcept>

namespace footfall::test {

JackServer::JackServer(int outputs, int rate_hz)
    : environment_{"JACK_DEFAULT_SERVER=footfall-test-" + std::to_string(getpid()),
                   "JACK_NO_AUDIO_RESERVATION=1", "JACK_NO_START_SERVER=1"},
      // In synchronous mode the server waits for its clients, so a busy machine loses no block.
      process_({"jackd", "-r", "-S", "-t", "5000", "-d", "dummy", "-P", std::to_string(outputs),
                "-r", std::to_string(rate_hz)},
               environment_) {
  const auto has_ports = [&] {
    return run({"jack_lsp"}, environment_).output.find("playback") != std::string::npos;
  };
  if (!eventually(has_ports)) throw std::runtime_error("jackd did not start: " + process_.errors());
}

JackServer::~JackServer() {
  // Only a clean end frees its place among the machine's eight servers.
  process_.signal(SIGTERM);
  eventually([&] { return !process_.running(); });
}

}  // namespace footfall::test
