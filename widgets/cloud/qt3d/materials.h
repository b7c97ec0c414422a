#pragma once

#include "widgets/cloud/scene/scene.h"

#include <Qt3DRender/QAbstractTexture>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QParameter>

namespace lidarscope {

/// The shaders, and what they are told of a scene.
class Materials
{
public:
    /// `owner` comes to own them. Eye-dome lighting reads the two textures.
    Materials(Qt3DCore::QNode *owner, Qt3DRender::QAbstractTexture *colours, Qt3DRender::QAbstractTexture *depths);

    void describe(const RenderScene &scene) const;

    Qt3DRender::QMaterial *points;
    Qt3DRender::QMaterial *grid;
    Qt3DRender::QMaterial *overlay;
    Qt3DRender::QMaterial *eyeDome;
};

} // namespace lidarscope
