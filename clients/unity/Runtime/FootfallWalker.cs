using System.Net.Sockets;
using UnityEngine;

namespace Footfall
{
    /// <summary>Sends a walker's head, feet and ground to the daemon, once a frame.</summary>
    [AddComponentMenu("Footfall/Walker")]
    public sealed class FootfallWalker : MonoBehaviour
    {
        public enum FeetAre { Tracked, Animated }

        // A ray starts above the foot, which may have sunk into the ground.
        const float RayStartMetres = 0.3f;
        const float RayLengthMetres = 3f;

        public string host = "127.0.0.1";
        public int port = 9000;
        [Tooltip("Walker 1 is the listener.")]
        [Min(1)] public int walker = 1;

        [Tooltip("The floor at the centre of the speakers, such as the XR origin. With none, the world's origin.")]
        public Transform room;
        public Transform head;
        [Tooltip("Leave both feet empty where shoes or plates send to the daemon themselves.")]
        public Transform leftFoot;
        public Transform rightFoot;
        public FeetAre feetAre = FeetAre.Tracked;
        [Tooltip("An animated foot's height above the ground when it stands, in metres.")]
        public float ankleHeight = 0.08f;

        [Tooltip("Leave out the walker's own layer.")]
        public LayerMask ground = Physics.DefaultRaycastLayers;
        [Tooltip("For ground that has no Footfall Surface.")]
        public string defaultSurface = "wood";

        FootfallClient client;

        /// <summary>For animation events, in place of foot transforms.</summary>
        public void LeftStep() { Step(Foot.Left, 0.7f); }
        public void RightStep() { Step(Foot.Right, 0.7f); }
        public void Step(Foot foot, float strength) { client?.Step(foot, strength); }

        void OnEnable()
        {
            try
            {
                client = new FootfallClient(host, port, walker);
            }
            catch (SocketException error)
            {
                Debug.LogError("Footfall cannot reach " + host + ": " + error.Message, this);
                enabled = false;
            }
        }

        void OnDisable()
        {
            client?.Dispose();
            client = null;
        }

        // Late, so that animation and tracking have moved the transforms.
        void LateUpdate()
        {
            if (head != null)
            {
                Vector3 at = InRoom(head.position);
                Quaternion turn = room != null ? Quaternion.Inverse(room.rotation) * head.rotation : head.rotation;
                client.Head(at.x, at.y, at.z, turn.x, turn.y, turn.z, turn.w);
            }
            bool hasFeet = leftFoot != null && rightFoot != null;
            if (hasFeet && feetAre == FeetAre.Animated)
            {
                SendAnimated(Foot.Left, leftFoot.position);
                SendAnimated(Foot.Right, rightFoot.position);
            }
            else
            {
                // The walker's place foretells the next step's ground, before any sensor reports it.
                client.Surface(GroundUnder(head != null ? head.position : transform.position, out _));
                if (hasFeet)
                {
                    SendTracked(Foot.Left, leftFoot.position);
                    SendTracked(Foot.Right, rightFoot.position);
                }
            }
            client.Send(Time.unscaledDeltaTime);
        }

        void SendAnimated(Foot foot, Vector3 position)
        {
            string surface = GroundUnder(position, out float height);
            client.AnimatedFoot(foot, height - ankleHeight, surface, Time.unscaledDeltaTime);
        }

        void SendTracked(Foot foot, Vector3 position)
        {
            Vector3 at = InRoom(position);
            client.TrackedFoot(foot, at.x, at.y, at.z);
        }

        Vector3 InRoom(Vector3 position) => room != null ? room.InverseTransformPoint(position) : position;

        /// <summary>Null where there is no ground.</summary>
        string GroundUnder(Vector3 position, out float height)
        {
            height = RayLengthMetres;
            if (!Physics.Raycast(position + Vector3.up * RayStartMetres, Vector3.down, out RaycastHit hit,
                                 RayLengthMetres, ground, QueryTriggerInteraction.Ignore))
            {
                return null;
            }
            height = hit.distance - RayStartMetres;
            for (Transform each = hit.collider.transform; each != null; each = each.parent)
            {
                if (each.TryGetComponent(out FootfallSurface found)) return found.surface;
            }
            return defaultSurface;
        }
    }
}
