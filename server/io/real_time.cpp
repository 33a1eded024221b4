#include "io/real_time.h"

#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>

// The linker's marks round the program's code.
extern "C" const char __executable_start, etext;

namespace footfall::io {
namespace {

rlim_t limit_of(int resource) {
  rlimit limit{};
  getrlimit(resource, &limit);
  return limit.rlim_cur;
}

bool lock_memory() {
  // Pages are locked as they are touched, or every thread's whole stack would be. Under a finite
  // limit only the present ones are, since an allocation that went past it would fail.
  const bool unbounded = limit_of(RLIMIT_MEMLOCK) == RLIM_INFINITY || geteuid() == 0;
  if (mlockall(MCL_CURRENT | MCL_ONFAULT | (unbounded ? MCL_FUTURE : 0)) != 0) return false;
  // The first step on a new surface must not wait for its code to come from the disk.
  return mlock(&__executable_start, &etext - &__executable_start) == 0;
}

}  // namespace

bool raise_priority(pthread_t thread, Priority priority) {
  const auto takes = [thread](rlim_t level) {
    const sched_param wanted{static_cast<int>(level)};
    return pthread_setschedparam(thread, SCHED_FIFO, &wanted) == 0;
  };
  const auto level = static_cast<rlim_t>(priority);
  const rlim_t below_audio = static_cast<rlim_t>(Priority::kAudio) - level;
  const rlim_t allowed = limit_of(RLIMIT_RTPRIO);
  return takes(level) || (allowed > below_audio && takes(std::min(level, allowed - below_audio)));
}

InheritedPriority::InheritedPriority(Priority priority) {
  pthread_getschedparam(pthread_self(), &policy_, &before_);
  granted_ = raise_priority(pthread_self(), priority);
}

InheritedPriority::~InheritedPriority() {
  if (granted_) pthread_setschedparam(pthread_self(), policy_, &before_);
}

void favour_this_thread() {
  constexpr int kNiceness = -10;
  if (getpriority(PRIO_PROCESS, 0) == 0) setpriority(PRIO_PROCESS, 0, kNiceness);
}

Privileges Privileges::request() {
  return {InheritedPriority(Priority::kAudio).granted(), lock_memory()};
}

std::string Privileges::advice() const {
  if (real_time && locked_memory) return "";
  return fmt::format(
      "{} refused, so a busy machine may cause dropouts. Put the lines '@audio - rtprio 95' and "
      "'@audio - memlock unlimited' in /etc/security/limits.d/audio.conf, join the group audio, "
      "and log in again. In Docker, give --ulimit rtprio=95 --ulimit memlock=-1",
      real_time       ? "locked memory was"
      : locked_memory ? "real-time priority was"
                      : "real-time priority and locked memory were");
}

}  // namespace footfall::io
