package org.twinpath.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The least that must be known of a fixed part of a network to tell whether the whole survives
 * failures. Each block becomes a cycle through the clusters at which anything is attached to it,
 * and each chain of bridges becomes one link. It takes linear time.
 */
final class Skeleton {
  /** A link of the skeleton, which stands for any number of real ones. */
  record Bone(int from, int to) {}

  private final Blocks blocks;
  private final ClusterSet joints;
  private final boolean sitesFail;
  private final List<Bone> bones = new ArrayList<>();

  /** For a cluster that is no joint, the joint at the end of the one chain that hangs from it. */
  private final int[] chainEnd;

  /**
   * Reduces {@code fixed}.
   *
   * @param joints the clusters that the rest of the network is linked to; the other ends of bones
   *     are added
   */
  Skeleton(Mesh fixed, ClusterSet joints, boolean sitesFail) {
    this.joints = joints;
    this.sitesFail = sitesFail;
    chainEnd = new int[fixed.size()];
    Arrays.fill(chainEnd, Blocks.NONE);
    blocks = new Blocks(fixed, true);
    blocks.splitFrom(joints);
    for (int block = 0; block < blocks.count(); block++) {
      if (blocks.head(block) != Blocks.NONE) {
        reduce(block);
      }
    }
  }

  List<Bone> bones() {
    return bones;
  }

  /** Blocks come from the leaves up, so all that hangs from this one's members is known. */
  private void reduce(int block) {
    int attached = 0;
    int last = Blocks.NONE;
    for (int i = 0; i < blocks.size(block); i++) {
      if (isAttached(blocks.member(block, i))) {
        attached++;
        last = blocks.member(block, i);
      }
    }
    if (attached == 1 && (sitesFail || blocks.size(block) == 1)) {
      hang(blocks.head(block), joints.contains(last) ? last : chainEnd[last]);
    } else if (attached > 0) {
      addCycle(block, attached);
    }
  }

  private void addCycle(int block, int attached) {
    int previous = blocks.head(block);
    makeJoint(previous);
    boolean needsThirdCorner = attached == 1;
    for (int i = 0; i < blocks.size(block); i++) {
      int member = blocks.member(block, i);
      if (isAttached(member) || needsThirdCorner) {
        needsThirdCorner &= isAttached(member);
        makeJoint(member);
        bones.add(new Bone(previous, member));
        previous = member;
      }
    }
    bones.add(new Bone(previous, blocks.head(block)));
  }

  private void hang(int head, int joint) {
    if (isAttached(head)) {
      makeJoint(head);
      bones.add(new Bone(head, joint));
    } else {
      chainEnd[head] = joint;
    }
  }

  private void makeJoint(int cluster) {
    if (!joints.contains(cluster) && chainEnd[cluster] != Blocks.NONE) {
      bones.add(new Bone(cluster, chainEnd[cluster]));
    }
    joints.add(cluster);
  }

  private boolean isAttached(int cluster) {
    return joints.contains(cluster) || chainEnd[cluster] != Blocks.NONE;
  }
}
