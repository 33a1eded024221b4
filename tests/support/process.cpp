#include "support/process.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <thread>

namespace footfall::test {

bool eventually(const std::function<bool()>& done) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
  while (!done()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  return true;
}

Process::Process(const Words& command, const Words& environment) {
  // Nothing of the user's own is read, or written.
  Words words{"env", "XDG_DATA_HOME=" + folder_.path("data")};
  words.insert(words.end(), environment.begin(), environment.end());
  words.insert(words.end(), command.begin(), command.end());
  std::vector<char*> arguments;
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  const std::string output = folder_.path("output");
  const std::string errors = folder_.path("errors");

  id_ = fork();
  if (id_ != 0) return;
  // A test that crashes must not leave a daemon behind.
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
  dup2(creat(output.c_str(), S_IRWXU), STDOUT_FILENO);
  dup2(creat(errors.c_str(), S_IRWXU), STDERR_FILENO);
  execvp(arguments[0], arguments.data());
  _exit(127);
}

Process::~Process() {
  signal(SIGKILL);
  wait();
}

void Process::signal(int number) const {
  if (id_ > 0 && status_ < 0) kill(id_, number);
}

bool Process::reap(int options) {
  int status = 0;
  if (status_ < 0 && id_ > 0 && waitpid(id_, &status, options) == id_) {
    status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  }
  return status_ >= 0;
}

int Process::wait() {
  reap(0);
  return status_;
}

bool Process::running() { return !reap(WNOHANG); }

Outcome run(const Words& command, const Words& environment) {
  Process process(command, environment);
  const int status = process.wait();
  return {status, process.output(), process.errors()};
}

Words footfall(Words arguments) {
  arguments.insert(arguments.begin(), FOOTFALL_PROGRAM);
  return arguments;
}

}  // namespace footfall::test
