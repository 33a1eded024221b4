using System;

namespace Footfall
{
    /// <summary>Tells when an animated foot lands and lifts, from its sole's height.</summary>
    public sealed class FootContact
    {
        // The gap between the two keeps a trembling foot from making steps.
        const float LandsBelowMetres = 0.02f;
        const float LiftsAboveMetres = 0.04f;
        const float OrdinaryStrength = 0.7f;
        const float OrdinaryDescentMetresPerSecond = 0.8f;

        float lastHeight = float.NaN;
        float fastestDescent;

        /// <summary>A foot that starts on the ground has made no step.</summary>
        public bool IsDown { get; private set; } = true;
        /// <summary>Of the latest landing, from 0 to 1.</summary>
        public float Strength { get; private set; }

        /// <summary>Returns whether the foot has just landed or lifted.</summary>
        public bool Update(float heightMetres, float elapsedSeconds)
        {
            float descent = (lastHeight - heightMetres) / elapsedSeconds;
            lastHeight = heightMetres;
            if (descent > fastestDescent && elapsedSeconds > 0f) fastestDescent = descent;

            bool changes = IsDown ? heightMetres > LiftsAboveMetres : heightMetres < LandsBelowMetres;
            if (!changes) return false;
            IsDown = !IsDown;
            double share = fastestDescent / OrdinaryDescentMetresPerSecond;
            if (IsDown) Strength = (float)Math.Min(OrdinaryStrength * Math.Pow(share, 0.4), 1.0);
            fastestDescent = 0f;
            return true;
        }
    }
}
