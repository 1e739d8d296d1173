package org.finlay.linalg.sparse;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A weighted undirected graph, whose vertices weigh about as much as they have unknowns. The edges
 * of vertex v are start[v] to start[v + 1].
 */
record Graph(int[] start, int[] neighbour, int[] edgeWeight, int[] vertexWeight) {
  /**
   * The graph of elements that share a face. The weight of an edge is the number of unknowns that
   * belong to these two elements alone, which is in proportion to the cost of cutting there.
   */
  static Graph of(Connectivity mesh) {
    int weight = Math.max(1, mesh.perElement() / 3);
    int[] owners = new int[mesh.unknownCount()];
    int[] ownerSum = new int[mesh.unknownCount()];
    for (int i = 0; i < mesh.unknowns().length; i++) {
      int unknown = mesh.unknowns()[i];
      if (unknown >= 0) {
        owners[unknown]++;
        ownerSum[unknown] += i / mesh.perElement();
      }
    }
    Builder builder = new Builder(mesh.elementCount(), mesh.unknowns().length);
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int local = 0; local < mesh.perElement(); local++) {
        int unknown = mesh.unknown(element, local);
        if (unknown >= 0 && owners[unknown] == 2) {
          builder.connect(ownerSum[unknown] - element, 1);
        }
      }
      builder.endVertex(weight);
    }
    return builder.build();
  }

  /**
   * The same from each element's neighbours. An unknown on the rim of a face counts half, since a
   * cut has it in two faces.
   */
  static Graph of(Connectivity mesh, IntFunction<int[]> neighbours) {
    int[] owners = new int[mesh.unknownCount()];
    for (int unknown : mesh.unknowns()) {
      if (unknown >= 0) {
        owners[unknown]++;
      }
    }
    int[][] beside =
        IntStream.range(0, mesh.elementCount()).mapToObj(neighbours).toArray(int[][]::new);
    Builder builder =
        new Builder(beside.length, Arrays.stream(beside).mapToInt(own -> own.length).sum());
    int[] latestOwner = new int[owners.length];
    Arrays.fill(latestOwner, -1);
    for (int element = 0; element < beside.length; element++) {
      double weight = 0;
      for (int local = 0; local < mesh.perElement(); local++) {
        int unknown = mesh.unknown(element, local);
        if (unknown >= 0) {
          latestOwner[unknown] = element;
          weight += 1.0 / owners[unknown];
        }
      }
      for (int other : beside[element]) {
        int shared = 0;
        for (int local = 0; local < mesh.perElement(); local++) {
          int unknown = mesh.unknown(other, local);
          if (unknown >= 0 && latestOwner[unknown] == element) {
            shared += owners[unknown] == 2 ? 2 : 1;
          }
        }
        builder.connect(other, shared);
      }
      builder.endVertex((int) Math.max(1, Math.round(weight)));
    }
    return builder.build();
  }

  int size() {
    return vertexWeight.length;
  }

  /** The graph in which vertex v becomes image[v], or is dropped if that is negative. */
  Graph contracted(int[] image, int imageCount) {
    int[] first = new int[imageCount];
    int[] next = new int[size()];
    Arrays.fill(first, -1);
    for (int v = 0; v < size(); v++) {
      if (image[v] >= 0) {
        next[v] = first[image[v]];
        first[image[v]] = v;
      }
    }
    Builder builder = new Builder(imageCount, neighbour.length);
    for (int merged = 0; merged < imageCount; merged++) {
      int weight = 0;
      for (int v = first[merged]; v >= 0; v = next[v]) {
        weight += vertexWeight[v];
        for (int edge = start[v]; edge < start[v + 1]; edge++) {
          int other = image[neighbour[edge]];
          if (other >= 0 && other != merged) {
            builder.connect(other, edgeWeight[edge]);
          }
        }
      }
      builder.endVertex(weight);
    }
    return builder.build();
  }

  /** Collects the vertices in order, and merges repeated edges. */
  private static final class Builder {
    private final Graph graph;
    private final int[] latestEdge;
    private int vertex;
    private int edges;

    Builder(int vertices, int mostEdges) {
      graph =
          new Graph(
              new int[vertices + 1], new int[mostEdges], new int[mostEdges], new int[vertices]);
      latestEdge = new int[vertices];
      Arrays.fill(latestEdge, -1);
    }

    void connect(int other, int weight) {
      if (latestEdge[other] < graph.start[vertex]) {
        latestEdge[other] = edges;
        graph.neighbour[edges++] = other;
      }
      graph.edgeWeight[latestEdge[other]] += weight;
    }

    void endVertex(int weight) {
      graph.vertexWeight[vertex++] = weight;
      graph.start[vertex] = edges;
    }

    Graph build() {
      return new Graph(
          graph.start,
          Arrays.copyOf(graph.neighbour, edges),
          Arrays.copyOf(graph.edgeWeight, edges),
          graph.vertexWeight);
    }
  }
}
