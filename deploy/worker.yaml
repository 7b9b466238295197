# Solves jobs. Its threads and its memory budget follow the limits below.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: netattack-worker
spec:
  replicas: 2
  selector:
    matchLabels: { app: netattack, role: worker }
  template:
    metadata:
      labels: { app: netattack, role: worker }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: worker
          image: netattack:1.0.0
          ports:
            - { name: http, containerPort: 8080 }
          envFrom:
            - configMapRef: { name: netattack }
          env:
            - name: NetAttack__Role
              value: worker
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: { name: netattack, key: postgres-password }
            - name: ConnectionStrings__Postgres
              value: Host=netattack-postgres;Database=netattack;Username=netattack;Password=$(POSTGRES_PASSWORD)
            - name: NetAttack__AdminKey
              valueFrom:
                secretKeyRef: { name: netattack, key: admin-key }
            - name: NetAttack__Webhooks__Secret
              valueFrom:
                secretKeyRef: { name: netattack, key: webhook-secret }
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            timeoutSeconds: 5
          resources:
            requests: { cpu: "2", memory: 8Gi }
            limits: { cpu: "4", memory: 8Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: tmp
          emptyDir: { sizeLimit: 1Gi }
