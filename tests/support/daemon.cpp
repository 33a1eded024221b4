#include "support/daemon.h"

#include <csignal>
#include <stdexcept>

namespace footfall::test {
namespace {

Words serve_command(int port, const Words& flags, const Words& launcher) {
  Words command = footfall(
      {"serve", "--device", "null", "--http-port", "0", "--osc-port", std::to_string(port)});
  command.insert(command.end(), flags.begin(), flags.end());
  command.insert(command.begin(), launcher.begin(), launcher.end());
  return command;
}

}  // namespace

Daemon::Daemon(const Words& flags, const Words& environment, const Words& launcher)
    : port_(free_port()), process_(serve_command(port_, flags, launcher), environment) {
  const auto listening = [&] {
    return process_.errors().find("listening for OSC") != std::string::npos;
  };
  eventually([&] { return listening() || !process_.running(); });
  if (!listening()) throw std::runtime_error("the daemon did not start: " + process_.errors());
}

double Daemon::status(const std::string& name) const {
  OscClient client(port_);
  client.send({"/status", {}});
  return number_in(client.await("/status/" + name));
}

bool Daemon::says(const std::string& text) const {
  return eventually([&] { return process_.errors().find(text) != std::string::npos; });
}

void Daemon::play_for(double seconds) const {
  const double until_s = status("time") + seconds;
  if (!eventually([&] { return status("time") >= until_s; })) {
    throw std::runtime_error("it has stalled");
  }
}

int Daemon::stop() {
  process_.signal(SIGTERM);
  return process_.wait();
}

}  // namespace footfall::test
