#pragma once

#include <pthread.h>

#include <string>

// What keeps the rest of a busy machine from holding up the sound.
namespace footfall::io {

/// Under SCHED_FIFO. Both are below a sound card's interrupts, as rtirq sets them.
enum class Priority { kNetwork = 60, kAudio = 70 };

/// As near to that as the user's limit allows. Returns false if it allows none.
bool raise_priority(pthread_t thread, Priority priority);

/// While it lives this thread has the priority, and so has every thread that it starts.
class InheritedPriority {
 public:
  explicit InheritedPriority(Priority priority);
  ~InheritedPriority();
  InheritedPriority(const InheritedPriority&) = delete;
  InheritedPriority& operator=(const InheritedPriority&) = delete;

  [[nodiscard]] bool granted() const { return granted_; }

 private:
  int policy_ = 0;
  sched_param before_{};
  bool granted_ = false;
};

/// Puts this thread ahead of ordinary programs, where that is allowed. It suits the control thread,
/// which a flood can keep busy, and which therefore must not run in real time.
void favour_this_thread();

struct Privileges {
  bool real_time = false;
  bool locked_memory = false;

  /// Locks the process's memory, and finds out whether its threads can have real-time priority.
  [[nodiscard]] static Privileges request();
  /// How to get what was refused; empty if nothing was.
  [[nodiscard]] std::string advice() const;
};

}  // namespace footfall::io
