#include "nestwright/server/route.hpp"
namespace nestwright::server {
Routes editor_routes() { return {}; }
}  // namespace nestwright::server
