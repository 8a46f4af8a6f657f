// The little of libsodium that the service needs.
#pragma once

#include <string>
#include <string_view>

namespace nestwright::shop {

// 256 random bits, in hexadecimal.
std::string new_secret();
// BLAKE2b, in hexadecimal. With a secret for a key, it is a signature.
std::string digest(std::string_view text, std::string_view key = {});
// In a time that does not depend on where they differ.
bool is_same_secret(std::string_view a, std::string_view b);

// Argon2id.
std::string password_hash(std::string_view password);
bool is_password_of(const std::string& hash, std::string_view password);

}  // namespace nestwright::shop
