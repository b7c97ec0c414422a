#include "widgets/cloud/scene/projector.h"

#ifdef Q_PROCESSOR_X86
#include <immintrin.h>
#ifdef Q_CC_MSVC
#include <intrin.h>
#endif

namespace lidarscope {
namespace {

struct WideRow
{
    LIDARSCOPE_AVX2 explicit WideRow(const QVector4D &row)
        : x(_mm256_set1_ps(row.x())),
          y(_mm256_set1_ps(row.y())),
          z(_mm256_set1_ps(row.z())),
          w(_mm256_set1_ps(row.w()))
    {}

    LIDARSCOPE_AVX2 __m256 along(__m256 pointX, __m256 pointY, __m256 pointZ) const
    {
        return _mm256_add_ps(_mm256_add_ps(_mm256_mul_ps(x, pointX), _mm256_mul_ps(y, pointY)),
                             _mm256_add_ps(_mm256_mul_ps(z, pointZ), w));
    }

    __m256 x;
    __m256 y;
    __m256 z;
    __m256 w;
};

LIDARSCOPE_AVX2 inline __m256 isFromZeroUpTo(__m256 value, __m256 limit)
{
    return _mm256_and_ps(_mm256_cmp_ps(value, _mm256_setzero_ps(), _CMP_GE_OQ),
                         _mm256_cmp_ps(value, limit, _CMP_LT_OQ));
}

bool hasAvx2()
{
#ifdef Q_CC_MSVC
    std::array<int, 4> basic{};
    std::array<int, 4> extended{};
    __cpuid(basic.data(), 1);
    __cpuidex(extended.data(), 7, 0);
    const bool systemSavesRegisters = (basic[2] >> 27 & 3) == 3 && (_xgetbv(0) & 6) == 6;
    return systemSavesRegisters && (extended[1] >> 5 & 1) != 0;
#else
    return __builtin_cpu_supports("avx2");
#endif
}

} // namespace

Instructions bestInstructions()
{
    return hasAvx2() ? Instructions::Avx2 : Instructions::Portable;
}

LIDARSCOPE_AVX2 bool Projector::projectWithAvx2(const Input &input, std::size_t count, ProjectedBlock &block) const
{
    const Projection &view = m_projection;
    const WideRow pivot(QVector4D(view.pivot, 0));
    const WideRow xRow(view.xRow);
    const WideRow yRow(view.yRow);
    const WideRow depthRow(view.depthRow);
    const __m256 one = _mm256_set1_ps(1);
    const __m256 nearDivisor = _mm256_set1_ps(view.nearDivisor);
    const __m256 divisorSpan = _mm256_set1_ps(view.divisorSpan);
    const __m256 width = _mm256_set1_ps(static_cast<float>(view.size.width()));
    const __m256 height = _mm256_set1_ps(static_cast<float>(view.size.height()));
    const __m256 bottom = _mm256_set1_ps(m_bottom);
    const __m256 top = _mm256_set1_ps(m_top);
    const __m256 lowValue = _mm256_set1_ps(m_lowValue);
    const __m256 stepsPerValue = _mm256_set1_ps(m_stepsPerValue);
    const __m256i stride = _mm256_set1_epi32(view.size.width());
    const __m256i spare = _mm256_add_epi32(_mm256_set1_epi32(view.size.width() * view.size.height()),
                                           _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    const auto [xs, ys, zs, values] = input;

    __m256 someInSight = _mm256_setzero_ps();
    for (std::size_t index = 0; index < count; index += 8) {
        const __m256 level = _mm256_loadu_ps(zs + index);
        const __m256 pointX = _mm256_sub_ps(_mm256_loadu_ps(xs + index), pivot.x);
        const __m256 pointY = _mm256_sub_ps(_mm256_loadu_ps(ys + index), pivot.y);
        const __m256 pointZ = _mm256_sub_ps(level, pivot.z);
        const __m256 depth = depthRow.along(pointX, pointY, pointZ);
        const __m256 shrink = _mm256_div_ps(one, _mm256_add_ps(nearDivisor, _mm256_mul_ps(depth, divisorSpan)));
        const __m256 x = _mm256_mul_ps(xRow.along(pointX, pointY, pointZ), shrink);
        const __m256 y = _mm256_mul_ps(yRow.along(pointX, pointY, pointZ), shrink);
        const __m256 inSlice =
            _mm256_and_ps(_mm256_cmp_ps(level, bottom, _CMP_GE_OQ), _mm256_cmp_ps(level, top, _CMP_LE_OQ));
        const __m256 inSight = _mm256_and_ps(_mm256_and_ps(isFromZeroUpTo(x, width), isFromZeroUpTo(y, height)),
                                             _mm256_and_ps(isFromZeroUpTo(depth, one), inSlice));

        const __m256 scaled =
            _mm256_mul_ps(_mm256_sub_ps(_mm256_loadu_ps(values + index), lowValue), stepsPerValue);
        const __m256 step =
            _mm256_min_ps(_mm256_max_ps(scaled, _mm256_setzero_ps()), _mm256_set1_ps(ProjectedBlock::lastStep));
        const __m256i pixel =
            _mm256_add_epi32(_mm256_mullo_epi32(_mm256_cvttps_epi32(y), stride), _mm256_cvttps_epi32(x));
        const __m256i wholeDepth =
            _mm256_cvttps_epi32(_mm256_mul_ps(depth, _mm256_set1_ps(ProjectedBlock::deepest)));
        const __m256i key = _mm256_or_si256(_mm256_slli_epi32(wholeDepth, 8), _mm256_cvttps_epi32(step));
        const __m256i mask = _mm256_castps_si256(inSight);
        _mm256_store_si256(reinterpret_cast<__m256i *>(&block.pixels[index]),
                           _mm256_blendv_epi8(spare, pixel, mask));
        _mm256_store_si256(reinterpret_cast<__m256i *>(&block.keys[index]), _mm256_and_si256(key, mask));
        someInSight = _mm256_or_ps(someInSight, inSight);
    }
    return _mm256_movemask_ps(someInSight) != 0;
}

} // namespace lidarscope

#else

namespace lidarscope {

Instructions bestInstructions()
{
    return Instructions::Portable;
}

bool Projector::projectWithAvx2(const Input &input, std::size_t count, ProjectedBlock &block) const
{
    return projectPortably(input, 0, count, block);
}

} // namespace lidarscope

#endif
