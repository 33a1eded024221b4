using UnityEngine;

namespace Footfall
{
    /// <summary>Says what the collider on this object, or on its children, sounds like.</summary>
    [AddComponentMenu("Footfall/Surface")]
    public sealed class FootfallSurface : MonoBehaviour
    {
        [Tooltip("One of the names that `footfall list surfaces` prints.")]
        public string surface = "gravel";
    }
}
