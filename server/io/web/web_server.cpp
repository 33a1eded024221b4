#include "io/web/web_server.h"

#include <civetweb.h>
#include <fmt/core.h>

#include <utility>

#include "protocol/input_error.h"
#include "protocol/packet.h"
#include "protocol/text.h"
#include "protocol/text_file.h"

namespace footfall::io {
namespace {

constexpr int kMostSockets = 24;
constexpr int kWebThreads = kMostSockets + 12;
constexpr std::string_view kTokenKey = "token=";

std::string header_of(const mg_connection* connection, const char* name) {
  const char* const value = mg_get_header(connection, name);
  return value != nullptr ? value : "";
}

/// The token in a request's query, and whatever else is in it.
std::pair<std::string, std::string> query_of(const mg_connection* connection) {
  const char* const query = mg_get_request_info(connection)->query_string;
  std::pair<std::string, std::string> parts;
  for (const std::string_view part : protocol::split(query != nullptr ? query : "", '&')) {
    if (part.starts_with(kTokenKey)) {
      parts.first = part.substr(kTokenKey.size());
    } else {
      parts.second = part;
    }
  }
  return parts;
}

Visit visit_of(const mg_connection* connection) {
  const std::string authorization = header_of(connection, "Authorization");
  return {
      mg_get_request_info(connection)->remote_addr, header_of(connection, "Host"),
      header_of(connection, "Origin"),
      authorization.starts_with("Bearer ") ? authorization.substr(7) : query_of(connection).first,
      header_of(connection, "Cookie")};
}

std::string_view type_of(std::string_view name) {
  if (name.ends_with(".js")) return "text/javascript";
  if (name.ends_with(".css")) return "text/css";
  if (name.ends_with(".svg")) return "image/svg+xml";
  return name.ends_with(".html") ? "text/html" : "";
}

int respond(mg_connection* connection, int status, std::string_view type, std::string_view body,
            std::string_view more = "") {
  const std::string head = fmt::format(
      "HTTP/1.1 {} {}\r\nContent-Type: {}; charset=utf-8\r\nContent-Length: {}\r\nConnection: "
      "close\r\n"
      "Cache-Control: no-store\r\nX-Content-Type-Options: nosniff\r\nReferrer-Policy: "
      "no-referrer\r\n"
      "Content-Security-Policy: default-src 'self'; connect-src 'self' ws://{}; frame-ancestors "
      "'none'\r\n{}\r\n",
      status, mg_get_response_code_text(nullptr, status), type, body.size(),
      status == 200 ? protocol::printable(header_of(connection, "Host")) : "localhost", more);
  mg_write(connection, head.data(), head.size());
  if (std::string_view(mg_get_request_info(connection)->request_method) != "HEAD") {
    mg_write(connection, body.data(), body.size());
  }
  return status;
}

}  // namespace

/// What one WebSocket's thread keeps.
struct WebServer::Link {
  std::shared_ptr<PageSocket> socket;
  std::string partial;
};

WebServer::WebServer(const std::string& address, int port, const std::filesystem::path& pages,
                     Access access, Handlers handlers)
    : access_(std::move(access)), handlers_(std::move(handlers)) {
  for (const auto& entry : std::filesystem::directory_iterator(pages)) {
    const std::string name = entry.path().filename();
    if (!type_of(name).empty()) files_["/" + name] = protocol::read_bytes(entry.path());
  }
  const std::string ports = fmt::format("{}:{}", address, port);
  const std::string threads = std::to_string(kWebThreads);
  const char* options[] = {"listening_ports",
                           ports.c_str(),
                           "num_threads",
                           threads.c_str(),
                           "tcp_nodelay",
                           "1",
                           "request_timeout_ms",
                           "4000",
                           "websocket_timeout_ms",
                           "4000",
                           "enable_websocket_ping_pong",
                           "yes",
                           "access_control_allow_methods",
                           "",
                           nullptr};
  mg_callbacks callbacks{};
  callbacks.log_message = [](const mg_connection*, const char*) { return 1; };
  context_ = mg_start(&callbacks, this, options);
  if (context_ == nullptr) {
    throw InputError(fmt::format(
        "cannot serve the page on {}: is the port in use? --http-port chooses another, or 0 none",
        ports));
  }
  mg_set_request_handler(
      context_, "/",
      [](mg_connection* connection, void* self) {
        return static_cast<WebServer*>(self)->serve(connection);
      },
      this);
  listen_for_sockets();
}

WebServer::~WebServer() { mg_stop(context_); }

Standing WebServer::admit(const mg_connection* connection) const {
  const Visit visit = visit_of(connection);
  if (access_.is_foreign(visit)) return Standing::kStranger;
  const bool asks_for_less = query_of(connection).second == "participant";
  return std::min(access_.standing_of(visit),
                  asks_for_less ? Standing::kParticipant : Standing::kExperimenter);
}

int WebServer::serve(mg_connection* connection) {
  const Standing standing = admit(connection);
  if (standing == Standing::kStranger) {
    return respond(connection, 403, "text/plain",
                   "Open the address that Footfall's terminal shows, or scan its code.\n");
  }
  const mg_request_info& request = *mg_get_request_info(connection);
  const std::string_view method = request.request_method;
  if (method != "GET" && method != "HEAD") return respond(connection, 405, "text/plain", "");

  const auto [token, attribute] = query_of(connection);
  const bool is_participant = standing == Standing::kParticipant;
  std::string path = request.local_uri;
  const std::string accepted = header_of(connection, "Accept");
  const bool wants_json =
      accepted.empty() || accepted.find("application/json") != std::string::npos;
  if (path == "/" && attribute.empty() && !wants_json) path = "/index.html";
  if (path == "/index.html" && is_participant) path = "/participant.html";

  if (const auto file = files_.find(path); file != files_.end()) {
    // The page's scripts and its socket are asked for without the token.
    const Tokens& tokens = access_.tokens();
    const std::string cookie =
        token == tokens.experimenter || token == tokens.participant
            ? fmt::format("Set-Cookie: footfall_{}={}; HttpOnly; SameSite=Lax; Path=/\r\n",
                          is_participant ? "participant" : "experimenter", token)
            : "";
    return respond(connection, 200, type_of(path), file->second, cookie);
  }
  if (is_participant) {
    return respond(connection, 403, "text/plain", "A participant can only answer.\n");
  }
  const control::QueryAnswer answer = handlers_.queried(path, attribute);
  return respond(connection, answer.status, "application/json", answer.json);
}

int WebServer::take_frame(mg_connection* connection, int bits, std::string_view bytes) const {
  constexpr int kLastFragment = 0x80;
  Link& link = *static_cast<Link*>(mg_get_user_connection_data(connection));
  const int opcode = bits & 0x0F;
  if (opcode == MG_WEBSOCKET_OPCODE_CONNECTION_CLOSE) return 0;
  if (link.partial.size() + bytes.size() > protocol::kMaxPacketBytes) {
    // The code is 1009, "message too big".
    const std::string reason =
        "\x03\xF1" + fmt::format("a packet may be at most {} bytes", protocol::kMaxPacketBytes);
    mg_websocket_write(connection, MG_WEBSOCKET_OPCODE_CONNECTION_CLOSE, reason.data(),
                       reason.size());
    return 0;
  }
  if (opcode < MG_WEBSOCKET_OPCODE_CONNECTION_CLOSE) {
    link.partial += bytes;
    if ((bits & kLastFragment) != 0) {
      handlers_.received(link.socket, std::exchange(link.partial, {}));
    }
  }
  return link.socket->connected() ? 1 : 0;
}

void WebServer::listen_for_sockets() {
  const auto connect = [](const mg_connection* connection, void* data) {
    const auto& self = *static_cast<WebServer*>(data);
    const bool refused = self.admit(connection) == Standing::kStranger;
    if (!refused && self.sockets_ < kMostSockets) return 0;
    return respond(const_cast<mg_connection*>(connection), refused ? 403 : 503, "text/plain", "");
  };
  const auto ready = [](mg_connection* connection, void* data) {
    auto& self = *static_cast<WebServer*>(data);
    ++self.sockets_;
    auto* const link = new Link{std::make_shared<PageSocket>(connection, self.admit(connection))};
    mg_set_user_connection_data(connection, link);
    self.handlers_.joined(link->socket);
  };
  const auto frame = [](mg_connection* connection, int bits, char* bytes, std::size_t size,
                        void* data) {
    return static_cast<WebServer*>(data)->take_frame(connection, bits, {bytes, size});
  };
  const auto closed = [](const mg_connection* connection, void* data) {
    const std::unique_ptr<Link> link(static_cast<Link*>(mg_get_user_connection_data(connection)));
    if (!link) return;
    mg_set_user_connection_data(const_cast<mg_connection*>(connection), nullptr);
    link->socket->close();
    --static_cast<WebServer*>(data)->sockets_;
  };
  mg_set_websocket_handler(context_, "/", connect, ready, frame, closed, this);
}

}  // namespace footfall::io
