// Samples a model's surfaces, as a scanner would, into a binary PLY file with Y up.
// Usage: bench-home MODEL POINTS OUT.ply

#include <fstream>
#include <random>

#include "shared/assets/import.h"

namespace limn {
namespace {

constexpr float kRangeNoiseM = 0.001F;
constexpr float kSensorNoise = 2.0F / 255;

struct Triangle {
  std::array<assets::Vertex, 3> corners;
  const assets::Image* texture;

  glm::vec3 cross() const {
    return glm::cross(corners[1].position - corners[0].position,
                      corners[2].position - corners[0].position);
  }
};

/// Layouts are modelled without one, to be seen from above.
assets::Mesh ceiling_of(const Box& box) {
  return assets::grid_mesh(1, 1, [&](int u, int v) {
    return assets::Vertex{glm::mix(box.min, box.max, glm::vec3(u, 0.99F, v)), -kUp};
  });
}

/// Lamps that fall off across each room, and a grain of a few centimetres, so that no surface is of
/// one colour.
float light_at(glm::vec3 place, glm::vec3 normal) {
  const glm::vec3 waves = glm::sin(place * glm::vec3(1.3F, 1.1F, 1.7F));
  const float grain = std::sin(97 * place.x + 5 * std::sin(23 * place.z) + 61 * place.y) *
                      std::sin(83 * place.z + 4 * std::sin(29 * place.y));
  return 0.74F + 0.2F * glm::dot(glm::abs(normal), {0.1F, 0.9F, 0.55F}) +
         0.04F * (waves.x + waves.y + waves.z) + 0.03F * grain;
}

class Scanner {
 public:
  explicit Scanner(std::ofstream& out) : out_(out) {}

  void scan(const Triangle& triangle, std::uint64_t count) {
    const auto& [a, b, c] = triangle.corners;
    const glm::vec3 normal = glm::normalize(triangle.cross());
    for (std::uint64_t i = 0; i < count; ++i) {
      glm::vec2 at(chance_(random_), chance_(random_));
      if (at.x + at.y > 1) at = 1.0F - at;
      const glm::vec3 place = a.position + at.x * (b.position - a.position) +
                              at.y * (c.position - a.position) +
                              normal * (kRangeNoiseM * noise_(random_));
      glm::vec3 colour = glm::vec3(a.colour) / 255.0F * light_at(place, normal);
      if (const assets::Image* image = triangle.texture) {
        const glm::ivec2 texel(glm::fract(a.uv + at.x * (b.uv - a.uv) + at.y * (c.uv - a.uv)) *
                               glm::vec2(image->size.width, image->size.height));
        colour *= glm::vec3(image->clamped(texel.x, texel.y)) / 255.0F;
      }
      const assets::Rgba bytes =
          assets::to_rgba(glm::clamp(colour + kSensorNoise * noise_(random_), 0.0F, 1.0F));
      out_.write(reinterpret_cast<const char*>(&place), sizeof place);
      out_.write(reinterpret_cast<const char*>(&bytes), 3);
    }
  }

 private:
  std::ofstream& out_;
  std::mt19937 random_{std::mt19937::default_seed};
  std::uniform_real_distribution<float> chance_;
  std::normal_distribution<float> noise_;
};

void sample(const Path& from, std::uint64_t points, const Path& to) {
  assets::Model model = assets::import_model(from).model;
  model.add(ceiling_of(model.bounds()), assets::matte(1));
  std::vector<assets::Image> images;
  images.reserve(model.images.size());
  for (const std::string& image : model.images) images.push_back(assets::decode_image(image));

  std::vector<Triangle> triangles;
  double total = 0;
  for (const auto& [mesh, material] : model.parts) {
    for (auto index = mesh.indices.begin(); index != mesh.indices.end(); index += 3) {
      triangles.push_back(
          {{mesh.vertices[index[0]], mesh.vertices[index[1]], mesh.vertices[index[2]]},
           material.has_colour_image() ? &images[material.colour_image()] : nullptr});
      total += glm::length(triangles.back().cross());
    }
  }

  std::ofstream out(to, std::ios::binary);
  out << "ply\nformat binary_little_endian 1.0\nelement vertex " << points
      << "\nproperty float x\nproperty float y\nproperty float z\nproperty uchar red\n"
         "property uchar green\nproperty uchar blue\nend_header\n";
  Scanner scanner(out);
  double so_far = 0;
  std::uint64_t written = 0;
  for (const Triangle& triangle : triangles) {
    so_far += glm::length(triangle.cross());
    const auto due = static_cast<std::uint64_t>(so_far / total * static_cast<double>(points));
    scanner.scan(triangle, due - std::exchange(written, due));
  }
  if (!out.flush()) fail("cannot write {}", to.string());
  fmt::print("{} points on {:.0f} square metres\n", written, total / 2);
}

}  // namespace
}  // namespace limn

int main(int argc, char** argv) try {
  if (argc != 4) limn::fail("usage: bench-home MODEL POINTS OUT.ply");
  limn::sample(argv[1], std::stoull(argv[2]), argv[3]);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
