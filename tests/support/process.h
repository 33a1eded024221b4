#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

#include "support/files.h"

namespace footfall::test {

using Words = std::vector<std::string>;

/// Polls until `done` holds. Returns false if it still does not after a generous time.
bool eventually(const std::function<bool()>& done);

/// A child program, with what it prints kept. It is killed if it outlives this.
class Process {
 public:
  /// `environment` holds "NAME=value" entries, on top of our own.
  explicit Process(const Words& command, const Words& environment = {});
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  void signal(int number) const;
  /// The exit status, or 128 plus the signal that ended it.
  int wait();
  bool running();

  std::string output() const { return contents_of(folder_.path("output")); }
  std::string errors() const { return contents_of(folder_.path("errors")); }
  pid_t id() const { return id_; }

 private:
  bool reap(int options);

  ScratchFolder folder_;
  pid_t id_ = 0;
  int status_ = -1;
};

struct Outcome {
  int status;
  std::string output;
  std::string errors;
};

Outcome run(const Words& command, const Words& environment = {});

/// The command that runs the built `footfall` with these arguments.
Words footfall(Words arguments);

}  // namespace footfall::test
