#pragma once

// They do what the projector and the rasteriser do in software.
namespace lidarscope::shaders {

inline constexpr const char *cloudVertex = R"(#version 150 core
in vec3 vertexPosition;
in vec2 intensityAndTime;
in vec4 colourAndRange;
out vec3 colour;
uniform mat4 toClip;
uniform vec3 pivot;
uniform vec2 pixelSize;
uniform vec2 slice;
uniform vec3 stops[6];
uniform int colourBy;
uniform vec2 limits;
uniform float pointSize;
uniform int lineWidth;
uniform float inFront;

void main()
{
    float values[5] =
        float[](vertexPosition.z, intensityAndTime.x, 0.0, colourAndRange.a * 255.0, intensityAndTime.y);
    float place = 5.0 * clamp((values[colourBy] - limits.x) / (limits.y - limits.x), 0.0, 1.0);
    int stop = clamp(int(place), 0, 4);
    colour = colourBy == 2 ? colourAndRange.rgb : mix(stops[stop], stops[stop + 1], place - float(stop));
    gl_Position = toClip * vec4(vertexPosition - pivot, 1.0);
    // The core profile has no wide lines, so a line is drawn once for each pixel of a square.
    gl_Position.xy += vec2(gl_InstanceID % lineWidth, gl_InstanceID / lineWidth) * pixelSize * gl_Position.w;
    gl_Position.z = mix(gl_Position.z, -0.9999 * gl_Position.w, inFront);
    if (vertexPosition.z < slice.x || vertexPosition.z > slice.y)
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
    gl_PointSize = pointSize;
}
)";

inline constexpr const char *cloudFragment = R"(#version 150 core
in vec3 colour;
out vec4 fragment;

void main()
{
    fragment = vec4(colour, 1.0);
}
)";

inline constexpr const char *eyeDomeVertex = R"(#version 150 core
in vec3 vertexPosition;

void main()
{
    gl_Position = vec4(vertexPosition, 1.0);
}
)";

inline constexpr const char *eyeDomeFragment = R"(#version 150 core
out vec4 fragment;
uniform sampler2D colours;
uniform sampler2D depths;
uniform float pointSize;
uniform vec2 divisor;
uniform float halfLead;
uniform float darkestShade;

float storedDepthAt(ivec2 pixel)
{
    return texelFetch(depths, clamp(pixel, ivec2(0), textureSize(depths, 0) - 1), 0).r;
}

float evenDepth(float stored)
{
    return divisor.x * stored / (divisor.x + divisor.y * (1.0 - stored));
}

void main()
{
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float stored = storedDepthAt(pixel);
    float depth = evenDepth(stored);
    ivec2 ways[4] = ivec2[](ivec2(1, 0), ivec2(-1, 0), ivec2(0, 1), ivec2(0, -1));
    float lead = 0.0;
    for (int way = 0; way < 4; ++way)
        lead += max(depth - evenDepth(storedDepthAt(pixel + ways[way] * int(pointSize))), 0.0);
    float darkness = stored < 1.0 ? lead / (lead + halfLead * (divisor.x + depth * divisor.y)) : 0.0;
    fragment = vec4(texelFetch(colours, pixel, 0).rgb * mix(1.0, darkestShade, darkness), 1.0);
    gl_FragDepth = stored;
}
)";

} // namespace lidarscope::shaders
