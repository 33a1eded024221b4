#pragma once

#include <functional>
#include <map>

#include "control/json/osc_query.h"
#include "io/web/page_socket.h"

struct mg_context;

namespace footfall::io {

/// Serves the pages, their WebSockets and OSCQuery. Its handlers are called from threads of its
/// own.
class WebServer {
 public:
  struct Handlers {
    std::function<void(std::shared_ptr<PageSocket>)> joined;
    std::function<void(std::shared_ptr<PageSocket>, std::string_view packet)> received;
    std::function<control::QueryAnswer(std::string path, std::string attribute)> queried;
  };

  /// The files of `pages` are read now, and a request can name nothing else. Throws InputError.
  WebServer(const std::string& address, int port, const std::filesystem::path& pages, Access access,
            Handlers handlers);
  ~WebServer();
  WebServer(const WebServer&) = delete;
  WebServer& operator=(const WebServer&) = delete;

 private:
  struct Link;

  /// `kStranger` for a foreign page, too.
  [[nodiscard]] Standing admit(const mg_connection* connection) const;
  int serve(mg_connection* connection);
  int take_frame(mg_connection* connection, int bits, std::string_view bytes) const;
  void listen_for_sockets();

  Access access_;
  Handlers handlers_;
  std::map<std::string, std::string> files_;
  std::atomic<int> sockets_ = 0;
  mg_context* context_ = nullptr;
};

}  // namespace footfall::io
