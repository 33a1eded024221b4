using System;
using System.Net.Sockets;

namespace Footfall
{
    public enum Foot { Left, Right }

    /// <summary>
    /// Tells a Footfall daemon about one walker, in Unity's axes and metres from the room's centre.
    /// Describe a frame, then call <see cref="Send"/>. Only the constructor allocates.
    /// </summary>
    public sealed class FootfallClient : IDisposable
    {
        // UDP may lose a packet, and the daemon takes no notice of a repeat.
        const int ContactRepeats = 3;
        // A daemon that was started late learns the surface within this time.
        const float SurfaceRepeatSeconds = 1f;

        sealed class Leg
        {
            public readonly FootContact Contact = new FootContact();
            public string Position, Step, Down, Up;
            public int RepeatsLeft;
        }

        readonly Socket socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        readonly OscBundle bundle = new OscBundle();
        readonly Leg[] legs;
        readonly string positionAddress, surfaceAddress;
        readonly bool isListener;
        string surface;
        float surfaceAgeSeconds;

        /// <summary>Walker 1 is the listener. Throws SocketException for an unknown host.</summary>
        public FootfallClient(string host, int port, int walker)
        {
            string root = "/unity/walker/" + walker;
            isListener = walker == 1;
            positionAddress = root + "/position";
            surfaceAddress = root + "/surface";
            legs = new[] { MakeLeg(root + "/left/"), MakeLeg(root + "/right/") };
            socket.Connect(host, port);
            socket.Blocking = false;
        }

        static Leg MakeLeg(string root) =>
            new Leg { Position = root + "position", Step = root + "step", Down = root + "down", Up = root + "up" };

        /// <summary>The head's position and rotation. Only the listener's rotation matters.</summary>
        public void Head(float x, float y, float z, float qx, float qy, float qz, float qw)
        {
            if (!isListener)
            {
                Begin(positionAddress, ",fff").Add(x).Add(0f).Add(z);
                return;
            }
            Begin("/unity/listener/position", ",fff").Add(x).Add(y).Add(z);
            Begin("/unity/listener/quaternion", ",ffff").Add(qx).Add(qy).Add(qz).Add(qw);
        }

        /// <summary>The ground for the next step. Null or empty keeps the last.</summary>
        public void Surface(string name)
        {
            if (string.IsNullOrEmpty(name)) return;
            if (name == surface && surfaceAgeSeconds < SurfaceRepeatSeconds) return;
            surface = name;
            surfaceAgeSeconds = 0f;
            Begin(surfaceAddress, ",s").Add(name);
        }

        /// <summary>A tracker on a real foot, whose contacts the daemon finds.</summary>
        public void TrackedFoot(Foot foot, float x, float y, float z)
        {
            Begin(legs[(int)foot].Position, ",fff").Add(x).Add(y).Add(z);
        }

        /// <summary>An animated foot, by its sole's height above the ground named.</summary>
        public void AnimatedFoot(Foot foot, float heightMetres, string ground, float elapsedSeconds)
        {
            Leg leg = legs[(int)foot];
            if (leg.Contact.Update(heightMetres, elapsedSeconds)) leg.RepeatsLeft = ContactRepeats;
            if (leg.RepeatsLeft == 0) return;
            --leg.RepeatsLeft;
            if (leg.Contact.IsDown)
            {
                Surface(ground);
                Begin(leg.Down, ",f").Add(leg.Contact.Strength);
            }
            else
            {
                Begin(leg.Up, ",");
            }
        }

        /// <summary>One whole step. An ordinary one has a strength of 0.7.</summary>
        public void Step(Foot foot, float strength)
        {
            Begin(legs[(int)foot].Step, ",f").Add(strength);
        }

        /// <summary>Ends the frame. A daemon that is not running is no error.</summary>
        public void Send(float elapsedSeconds)
        {
            surfaceAgeSeconds += elapsedSeconds;
            if (bundle.IsEmpty) return;
            SocketError ignored;
            socket.Send(bundle.Bytes, 0, bundle.Length, SocketFlags.None, out ignored);
            bundle.Clear();
        }

        /// <summary>Lifts both feet, so that none is left standing in the daemon.</summary>
        public void Dispose()
        {
            foreach (Leg leg in legs) Begin(leg.Up, ",");
            Send(0f);
            socket.Close();
        }

        OscBundle Begin(string address, string tags)
        {
            if (bundle.IsFull) Send(0f);
            return bundle.Begin(address, tags);
        }
    }
}
